- id: Tm2O3(cr)
  name: thulium(III) oxide
  model: condensed
  source: [konings2014, chnosz]
  formation: {dfh298: -1889.30, uncertainty: 7.6, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 139.70
  cp:
    - t_max: 2588
      terms: {-2: -1178910, 0: 128.4322, 1: 0.00523209}
