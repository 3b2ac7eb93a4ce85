- id: PdS(cr)
  name: palladium(II) sulfide
  synonyms: vysotskite
  model: condensed
  source: [sassani_shock, chnosz]
  formation: {dfh298: -70.71, uncertainty: 4.3, assumed: true,
    note: "The uncertainty is the difference from the CRC Handbook."}
  s298: 56.48 ± 11  # the difference from the CRC Handbook
  cp_unit: cal/(mol K)
  cp:
    - t_max: 1245
      terms: {-2: -73000, 0: 9.97, 1: 0.00411}
