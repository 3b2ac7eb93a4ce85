- id: Sm2O3(cr)
  name: samarium(III) oxide
  model: condensed
  source: [konings2014, chnosz]
  formation: {dfh298: -1823.00, uncertainty: 7.3, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 150.60
  cp:
    - t_max: 2190
      terms: {-2: -1862270, 0: 129.7953, 1: 0.01903114}
