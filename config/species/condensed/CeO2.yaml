- id: CeO2(cr)
  name: cerium(IV) oxide
  model: condensed
  source: [konings2014, chnosz]
  formation: {dfh298: -1090.40, uncertainty: 4.4, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 62.29
  cp:
    - t_max: 3083
      terms: {-2: -1297100, 0: 74.4814, 1: 0.00583682}
