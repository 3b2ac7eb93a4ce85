# The vapours of arsenic, antimony, bismuth and selenium are mostly these.
# Cp is fitted to the source's table within 0.02 cal/(mol K). Except for Se3 its constant term is the
# classical limit, which the table has nearly reached, and so it holds beyond the table's end.
- id: As3(g)
  name: triarsenic
  model: cp_series
  source: pankratz1984
  formation: {dfh298: 62.48 kcal/mol, uncertainty: 20, assumed: true}
  standard_pressure: 1 atm
  s298: 74.121 cal/(mol K)
  cp_unit: cal/(mol K)
  cp: [{t_max: 6000, terms: {-4: 783110000, -2: -79225, 0: 14.904}}]
- id: As4(g)
  name: tetraarsenic
  model: cp_series
  source: pankratz1984
  formation: {dfh298: 36.64 kcal/mol, uncertainty: 3, assumed: true}
  standard_pressure: 1 atm
  s298: 78.232 cal/(mol K)
  cp_unit: cal/(mol K)
  cp: [{t_max: 6000, terms: {-4: 963480000, -2: -136700, 0: 19.872}}]
- id: Sb4(g)
  name: tetraantimony
  model: cp_series
  source: pankratz1984
  formation: {dfh298: 49 kcal/mol, uncertainty: 3, assumed: true}
  standard_pressure: 1 atm
  s298: 83.652 cal/(mol K)
  cp_unit: cal/(mol K)
  cp: [{t_max: 6000, terms: {-4: 1041000000, -2: -57915, 0: 19.872}}]
- id: Bi2(g)
  name: dibismuth
  model: cp_series
  source: pankratz1984
  formation: {dfh298: 52.6 kcal/mol, uncertainty: 4, assumed: true}
  standard_pressure: 1 atm
  s298: 65.4 cal/(mol K)
  cp_unit: cal/(mol K)
  cp: [{t_max: 6000, terms: {-4: 13941000, -2: -10153, 0: 8.9424}}]
- id: Se3(g)
  name: triselenium
  model: cp_series
  source: pankratz1984
  formation: {dfh298: 42.1 kcal/mol, uncertainty: 20, assumed: true}
  standard_pressure: 1 atm
  s298: 75.27 cal/(mol K)
  cp_unit: cal/(mol K)
  cp: [{t_max: 2000, terms: {-2: -52904, 0: 13.899, 1: 0.00072601}}]
- id: Se4(g)
  name: tetraselenium
  model: cp_series
  source: pankratz1984
  formation: {dfh298: 43.8 kcal/mol, uncertainty: 20, assumed: true}
  standard_pressure: 1 atm
  s298: 90.61 cal/(mol K)
  cp_unit: cal/(mol K)
  cp: [{t_max: 6000, terms: {-4: 262270000, -2: -63463, 0: 19.872}}]
- id: Se5(g)
  name: pentaselenium
  model: cp_series
  source: pankratz1984
  formation: {dfh298: 33 kcal/mol, uncertainty: 5, assumed: true}
  standard_pressure: 1 atm
  s298: 92.08 cal/(mol K)
  cp_unit: cal/(mol K)
  cp: [{t_max: 6000, terms: {-4: 822850000, -2: -153300, 0: 25.8337}}]
- id: Se6(g)
  name: hexaselenium
  model: cp_series
  source: pankratz1984
  formation: {dfh298: 32.3 kcal/mol, uncertainty: 5, assumed: true}
  standard_pressure: 1 atm
  s298: 103.61 cal/(mol K)
  cp_unit: cal/(mol K)
  cp: [{t_max: 6000, terms: {-4: 511290000, -2: -149180, 0: 31.7953}}]
- id: Se7(g)
  name: heptaselenium
  model: cp_series
  source: pankratz1984
  formation: {dfh298: 34.4 kcal/mol, uncertainty: 5, assumed: true}
  standard_pressure: 1 atm
  s298: 116.24 cal/(mol K)
  cp_unit: cal/(mol K)
  cp: [{t_max: 6000, terms: {-4: 1010700000, -2: -212590, 0: 37.7569}}]
- id: Se8(g)
  name: octaselenium
  model: cp_series
  source: pankratz1984
  formation: {dfh298: 37 kcal/mol, uncertainty: 5, assumed: true}
  standard_pressure: 1 atm
  s298: 126.95 cal/(mol K)
  cp_unit: cal/(mol K)
  cp: [{t_max: 6000, terms: {-4: 691770000, -2: -199390, 0: 43.7185}}]
