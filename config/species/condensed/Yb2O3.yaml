- id: Yb2O3(cr)
  name: ytterbium(III) oxide
  model: condensed
  source: [konings2014, chnosz]
  formation: {dfh298: -1814.50, uncertainty: 7.3, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 133.10
  cp:
    - t_max: 2687
      terms: {-2: -1448200, 0: 130.6438, 1: 0.00334628}
