- id: CdS(cr)
  name: cadmium sulfide
  synonyms: greenockite
  model: condensed
  source: [huston_bastrakov, chnosz]
  formation: {dfh298: -149.60, uncertainty: 12.4, assumed: true,
    note: "The uncertainty is the difference from the CRC Handbook."}
  s298: 72.20 ± 8  # the difference from the CRC Handbook
  cp:
    - t_max: 1100
      terms: {-2: -533300, -0.5: 235.7, 0: 35.38, 1: 0.01503, 2: -2.4e-06}
