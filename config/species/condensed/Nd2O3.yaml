- id: Nd2O3(cr)
  name: neodymium(III) oxide
  model: condensed
  source: [konings2014, chnosz]
  formation: {dfh298: -1806.90, uncertainty: 7.3, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 158.70
  cp:
    - t_max: 2379
      terms: {-2: -1258450, 0: 117.1079, 1: 0.02813655}
