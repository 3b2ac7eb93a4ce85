- id: MnO2(cr)
  name: manganese(IV) oxide
  synonyms: pyrolusite
  model: condensed
  source: [robie_hemingway, chnosz]
  formation: {dfh298: -520.00, uncertainty: 2.1, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 52.80
  cp:
    - t_max: 850
      terms: {-2: 2012000, -0.5: -3787, 0: 290.4, 1: -0.1442, 2: 4.541e-05}
