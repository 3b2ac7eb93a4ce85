- id: Y2O3(cr)
  name: yttrium oxide
  model: condensed
  source: [morss_konings, chnosz]
  formation: {dfh298: -1905.87, uncertainty: 7.7, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 98.96
  cp:
    - t_max: 2000
      terms: {-2: -1931300, 0: 122.91, 1: 0.00743}
