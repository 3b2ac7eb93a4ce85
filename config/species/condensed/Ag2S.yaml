- id: Ag2S(cr)
  name: silver sulfide
  synonyms: acanthite
  model: condensed
  source: [helgeson1978, chnosz]
  formation: {dfh298: -31.59, uncertainty: 8, assumed: true,
    note: "The uncertainty is the difference in ΔfG from the tables of the U.S. Bureau of Mines."}
  s298: 143.51
  cp_unit: cal/(mol K)
  cp:
    - t_max: 450
      terms: {0: 15.63, 1: 0.0086}
    - t_max: 620
      transition: 3.975
      terms: {0: 1.819, 1: 0.053}
    - t_max: 1000
      transition: 2.510
      terms: {0: 21.6}
