- id: NiO(cr)
  name: nickel(II) oxide
  synonyms: bunsenite
  model: condensed
  source: [helgeson1978, chnosz]
  formation: {dfh298: -239.74, uncertainty: 1, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 37.99
  waivers:
    cp_step: The source treats the transitions at 525 and 565 K as steps in Cp, with no latent heat.
  cp_unit: cal/(mol K)
  cp:
    - t_max: 525
      terms: {-2: 389000, 0: -4.99, 1: 0.03758}
    - t_max: 565
      terms: {0: 13.88}
    - t_max: 2257
      terms: {0: 11.18, 1: 0.00202}
