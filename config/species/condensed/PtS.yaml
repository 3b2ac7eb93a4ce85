- id: PtS(cr)
  name: platinum(II) sulfide
  synonyms: cooperite
  model: condensed
  source: [sassani_shock, chnosz]
  formation: {dfh298: -83.26, uncertainty: 1.7, assumed: true,
    note: "The uncertainty is the difference from the CRC Handbook."}
  s298: 55.06
  cp_unit: cal/(mol K)
  cp:
    - t_max: 1500
      terms: {-2: -73000, 0: 9.97, 1: 0.00411}
