- id: InS(cr)
  name: indium(II) sulfide
  model: condensed
  source: [huston_bastrakov, chnosz]
  formation: {dfh298: -133.89, uncertainty: 1, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 70.96
  cp_unit: cal/(mol K)
  cp:
    - t_max: 965
      terms: {-2: -92500, 0: 11.613, 1: 0.003112}
