- id: Sb2S3(cr)
  name: antimony(III) sulfide
  synonyms: stibnite
  model: condensed
  source: [robie_hemingway, chnosz]
  formation: {dfh298: -151.40, uncertainty: 10, assumed: true,
    note: "The uncertainty is the difference in ΔfG from the tables of the U.S. Bureau of Mines."}
  s298: 182.00
  cp:
    - t_max: 829
      terms: {-2: 753900, -0.5: -997.8, 0: 170.5, 1: -0.00486}
