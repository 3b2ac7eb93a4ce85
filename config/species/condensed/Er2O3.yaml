- id: Er2O3(cr)
  name: erbium(III) oxide
  model: condensed
  source: [konings2014, chnosz]
  formation: {dfh298: -1877.24, uncertainty: 7.6, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 153.13
  cp:
    - t_max: 2538
      terms: {-2: -1544330, 0: 123.2921, 1: 0.00862245}
