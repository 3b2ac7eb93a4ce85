- id: PbCO3(cr)
  name: lead(II) carbonate
  synonyms: cerussite
  model: condensed
  source: [helgeson1978, chnosz]
  formation: {dfh298: -702.91, uncertainty: 3.9, assumed: true,
    note: "The uncertainty is the difference from the CRC Handbook."}
  s298: 130.96
  cp_unit: cal/(mol K)
  cp:
    - t_max: 800
      terms: {0: 12.39, 1: 0.0286}
