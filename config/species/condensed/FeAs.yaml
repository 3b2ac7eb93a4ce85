- id: FeAs(cr)
  name: iron arsenide
  synonyms: westerveldite
  model: condensed
  source: [perfetti2008, chnosz]
  formation: {dfh298: -43.51, uncertainty: 1, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 62.50
  cp:
    - t_max: 1250
      terms: {-2: 760000, 0: 27.95, 1: 0.0465}
