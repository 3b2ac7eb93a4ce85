- id: FeAs2(cr)
  name: iron diarsenide
  synonyms: loellingite
  model: condensed
  source: [perfetti2008, chnosz]
  formation: {dfh298: -85.77, uncertainty: 1, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 80.10
  cp:
    - t_max: 1300
      terms: {-2: -603000, 0: 76.69, 1: 0.0031}
