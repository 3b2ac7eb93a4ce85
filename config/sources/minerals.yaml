- key: helgeson1978
  citation: H. C. Helgeson, J. M. Delany et al., Am. J. Sci. 278A, 1 (1978).
- key: robie_hemingway
  citation: R. A. Robie and B. S. Hemingway, U.S. Geological Survey Bull. 2131 (1995).
- key: sassani_shock
  citation: D. C. Sassani and E. L. Shock, Geochim. Cosmochim. Acta 62, 2643 (1998).
- key: huston_bastrakov
  citation: D. L. Huston and E. Bastrakov, Aust. J. Earth Sci. 71, 1125 (2024).
- key: perfetti2008
  citation: E. Perfetti et al., Geochim. Cosmochim. Acta 72, 713 (2008).
- key: konings2014
  citation: R. J. M. Konings et al., J. Phys. Chem. Ref. Data 43, 013101 (2014), as compiled by R. Pan, A. P. Gysi et al., Chem. Geol. 715, 123471 (2026).
- key: morss_konings
  citation: L. R. Morss and R. J. M. Konings, in Binary Rare Earth Oxides (2004), as compiled by R. Pan, A. P. Gysi et al., Chem. Geol. 715, 123471 (2026).
- key: pankratz1984
  citation: L. B. Pankratz, J. M. Stuve and N. A. Gokcen, Thermodynamic Data for Mineral Technology, U.S. Bureau of Mines Bull. 677 (1984), from a machine-read copy.
