- id: Se2(g)
  name: diselenium
  model: diatomic
  source: barklem_collet
  formation:
    - {D0: record, uncertainty: 0.2 eV, assumed: true, source: barklem_collet}
    - {dfh298: 33.3 kcal/mol, uncertainty: 4, assumed: true, source: pankratz1984}
    - {dfh298: 146.0, uncertainty: 3, assumed: true, source: crc_chemicals,
       superseded: "it gives half the vapour pressure of the liquid, and the larger molecules rest on the other value"}
  D0: 3.387 eV
  isotopologue: [80Se, 80Se]
  states:
    - {term: X1 3Sigmag-0+, Te: 0, we: 385.303, wexe: 0.96363, weye: -0.0008814, Be: 0.08992, alpha_e: 0.000288, gamma_e: -6.1e-7, De: 2.4e-8, beta_e: -2.3e-10,
       note: "one Ω component, not the listed 2S+1 = 3 of them"}
    - {term: X2 3Sigmag-1, Te: 510, we: 387.156, wexe: 0.964, Be: 0.09019, alpha_e: 0.000299, De: 2e-8,
       note: "one Ω component, not the listed 2S+1 = 3 of them"}
    - {term: 1Deltag, Te: 4440 ± 1500, we: 351, re: 2.194, route: computed, source: valence_scans,
       note: "Te is raised by 510 cm-1, for the splitting of the ground state"}
    - {term: 1Sigmag+, Te: 7320 ± 2000, we: 332, re: 2.222, route: computed, source: valence_scans,
       note: "Te is scaled by 0.83, as the measured states of NCl and PCl ask, and raised by 1020 cm-1 for
         spin-orbit coupling"}
    - {term: B1 3Sigmau-0+, Te: 25980.36, we: 246.291, wexe: 1.016, weye: -0.00549, Be: 0.07048, alpha_e: 0.000345, De: 4e-8}
    - {term: B2 3Sigmau-1, Te: 26058.6, we: 246.42, wexe: 1.225, Be: 0.07086, alpha_e: 0.000553, De: 2e-8}
    - {term: D 1u, Te: 53075, we: 426.2, Be: 0.0965}
    - {term: C1 3Sigmau-1, Te: 53220.5, we: 428, wexe: 1.22, Be: 0.09664, alpha_e: 0.000333,
       note: "one Ω component, not the listed 2S+1 = 3 of them"}
    - {term: C2 3Sigmau-0+, Te: 53324, we: 414, Be: 0.09664, alpha_e: 0.000333,
       note: "Be is that measured on another component; one Ω component, not the listed 2S+1 = 3 of them"}
    - {term: E0u 0u+, Te: 54752.5, we: 403.9, wexe: 1.3, Be: 0.0924, alpha_e: 0.00033}
    - {term: F 1u, Te: 55421, we: 430.2, Be: 0.087,
       note: "Be is the source's estimate"}
