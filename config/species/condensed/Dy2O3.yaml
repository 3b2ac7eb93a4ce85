- id: Dy2O3(cr)
  name: dysprosium(III) oxide
  model: condensed
  source: [konings2014, chnosz]
  formation: {dfh298: -1863.40, uncertainty: 7.5, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 149.80
  cp:
    - t_max: 2223
      terms: {-2: -845800, 0: 121.2302, 1: 0.01527609}
