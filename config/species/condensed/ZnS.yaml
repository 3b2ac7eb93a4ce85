- id: ZnS(cr)
  name: zinc sulfide
  synonyms: sphalerite
  model: condensed
  source: [helgeson1978, chnosz]
  formation: {dfh298: -205.02, uncertainty: 1, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 58.66
  cp_unit: cal/(mol K)
  cp:
    - t_max: 1300
      terms: {-2: -116000, 0: 11.77, 1: 0.00126}
