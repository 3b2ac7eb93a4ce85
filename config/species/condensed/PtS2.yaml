- id: PtS2(cr)
  name: platinum disulfide
  model: condensed
  source: [sassani_shock, chnosz]
  formation: {dfh298: -110.46, uncertainty: 1.7, assumed: true,
    note: "The uncertainty is the difference from the CRC Handbook."}
  s298: 74.68
  cp_unit: cal/(mol K)
  cp:
    - t_max: 1500
      terms: {-2: -157000, 0: 16.39, 1: 0.00377}
