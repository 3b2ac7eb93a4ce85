- id: GaS(cr)
  name: gallium(II) sulfide
  model: condensed
  source: [huston_bastrakov, chnosz]
  formation: {dfh298: -209.20, uncertainty: 1, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 57.82
  cp_unit: cal/(mol K)
  cp:
    - t_max: 1000
      terms: {-2: -102100, 0: 10.705, 1: 0.004912}
