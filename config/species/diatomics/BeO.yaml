- id: BeO(g)
  name: beryllium oxide
  model: diatomic
  source: barklem_collet
  formation:
    - {D0: record, uncertainty: 0.16 eV, assumed: true, source: barklem_collet,
       note: "the uncertainty spans the values that the source lists"}
  D0: 4.49 eV
  isotopologue: [9Be, 16O]
  states:
    - {term: X 1Sigma+, Te: 0, we: 1487.32, wexe: 11.83, weye: 0.0224, Be: 1.651, alpha_e: 0.019, De: 8.2e-6}
    - {term: a 3Pi, Te: 8480 ± 600, we: 1132, re: 1.473, source: [barklem_collet, valence_scans],
       note: "we and re are computed, in place of the source's estimate; the scan puts it 940 cm-1 below A 1Pi"}
    - {term: A 1Pi, Te: 9405.61, we: 1144.24, wexe: 8.415, weye: 0.0339, Be: 1.3661, alpha_e: 0.01628, gamma_e: 5.5e-5, De: 7.79e-6}
    - {term: 3Sigma+, Te: 17060 ± 3000, we: 1166, re: 1.415, route: computed, source: valence_scans,
       note: "Te is raised by 3437 cm-1, the calculation's error for B 1Sigma+"}
    - {term: B 1Sigma+, Te: 21253.94, we: 1370.82, wexe: 7.746, weye: -0.00027, Be: 1.5758, alpha_e: 0.0154, De: 8.41e-6}
    - {term: c 1Sigma, Te: 39120.2, we: 1081.5, wexe: 9.1, Be: 1.308, alpha_e: 0.01}
