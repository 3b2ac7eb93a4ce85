- id: FeCr2O4(cr)
  name: iron(II) chromite
  synonyms: chromite
  model: condensed
  source: [robie_hemingway, chnosz]
  formation: {dfh298: -1445.50, uncertainty: 5.8, assumed: true,
    note: "The uncertainty is 0.4 %, and at least 1 kJ/mol."}
  s298: 146.00
  cp:
    - t_max: 1800
      terms: {-2: 487700, -0.5: -2803, 0: 301.8, 1: -0.04157, 2: 1.147e-05}
