- id: FeAsS(cr)
  name: arsenopyrite
  model: condensed
  source: [perfetti2008, chnosz]
  formation: {dfh298: -144.36, uncertainty: 1, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 68.50
  cp:
    - t_max: 900
      terms: {-2: -754300, 0: 75.51, 1: 0.00478}
