- id: CdSO4(cr)
  name: cadmium sulfate
  model: condensed
  source: [huston_bastrakov, chnosz]
  formation: {dfh298: -933.28, uncertainty: 3.8, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 123.04
  cp:
    - t_max: 1273
      terms: {0: 77.32, 1: 0.0774}
