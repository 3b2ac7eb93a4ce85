- id: MnS(cr)
  name: manganese(II) sulfide
  synonyms: alabandite
  model: condensed
  source: [helgeson1978, chnosz]
  formation: {dfh298: -213.38, uncertainty: 1, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 80.33
  cp_unit: cal/(mol K)
  cp:
    - t_max: 1803
      terms: {0: 11.4, 1: 0.0018}
