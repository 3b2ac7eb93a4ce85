- id: Gd2O3(cr)
  name: gadolinium(III) oxide
  model: condensed
  source: [konings2014, chnosz]
  formation: {dfh298: -1854.00, uncertainty: 7.5, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 150.60
  cp:
    - t_max: 2000
      terms: {-2: -1283970, 0: 114.8086, 1: 0.0172911}
