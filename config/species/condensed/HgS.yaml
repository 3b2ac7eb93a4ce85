- id: HgS(cr)
  name: mercury(II) sulfide
  synonyms: cinnabar
  model: condensed
  source: [helgeson1978, chnosz]
  formation: {dfh298: -53.35, uncertainty: 4.9, assumed: true,
    note: "The uncertainty is the difference from the CRC Handbook."}
  s298: 82.42
  cp_unit: cal/(mol K)
  cp:
    - t_max: 618
      terms: {0: 10.46, 1: 0.00372}
