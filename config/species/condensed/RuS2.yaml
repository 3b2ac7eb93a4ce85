- id: RuS2(cr)
  name: ruthenium disulfide
  synonyms: laurite
  model: condensed
  source: [sassani_shock, chnosz]
  formation: {dfh298: -199.49, uncertainty: 1, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 55.23
  cp_unit: cal/(mol K)
  cp:
    - t_max: 1500
      terms: {-2: -146200, 0: 17.012, 1: 0.001618}
