- id: ZnCO3(cr)
  name: zinc carbonate
  synonyms: smithsonite
  model: condensed
  source: [helgeson1978, chnosz]
  formation: {dfh298: -812.78, uncertainty: 3.3, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 82.42
  cp_unit: cal/(mol K)
  cp:
    - t_max: 780
      terms: {0: 9.3, 1: 0.033}
