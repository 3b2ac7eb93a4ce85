- id: Mn3O4(cr)
  name: manganese(II,III) oxide
  synonyms: hausmannite
  model: condensed
  source: [robie_hemingway, chnosz]
  formation: {dfh298: -1384.50, uncertainty: 5.6, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 164.10
  cp:
    - t_max: 1400
      terms: {-2: -6712000, -0.5: 3396, 0: -7.432, 1: 0.09487}
