- id: La2O3(cr)
  name: lanthanum oxide
  model: condensed
  source: [konings2014, chnosz]
  formation: {dfh298: -1791.60, uncertainty: 7.2, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 127.32
  cp:
    - t_max: 1800
      terms: {-2: -1413668, 0: 120.6805, 1: 0.01342414}
