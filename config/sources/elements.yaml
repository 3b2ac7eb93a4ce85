- key: phosphorus_anion
  citation: The electron affinity of phosphorus (laser photodetachment threshold spectroscopy; 746.68(6) meV), abstract.
- key: arsenic_anion
  citation: Measurement of the Electron Affinity of Arsenic and the Fine Structure of As-, APS DAMOP meeting (2009), abstract T1.25; preliminary values.
- key: atct_1112
  citation: B. Ruscic, Active Thermochemical Tables (ATcT) values based on ver. 1.112 of the Thermochemical Network, as tabulated in the Python package chemicals 1.5.2.
- key: crc_mendeleev
  citation: Properties of the elements, mostly from the CRC Handbook of Chemistry and Physics, as tabulated in L. M. Mentel's Python package mendeleev 1.3.0.
- key: oxygen_anion
  citation: Tunable-laser photodetachment of O- in a coaxial laser-ion-beam spectrometer (electron affinity 11784.645(6) cm-1), abstract; OpenAlex W1998627666.
- key: scheer1998
  citation: M. Scheer, R. C. Bilodeau, C. A. Brodie and H. K. Haugen, Phys. Rev. A 58 (October 1998), Systematic study of the stable states of C-, Si-, Ge-, and Sn- via infrared laser spectroscopy.
- key: crc_chemicals
  citation: CRC Handbook of Chemistry and Physics, standard thermodynamic properties and enthalpies of fusion, as tabulated in the Python package chemicals 1.5.2.
- key: perry
  citation: Perry's Chemical Engineers' Handbook, Table 2-151, as tabulated in the Python package chemicals 1.5.2.
- key: sgte91
  citation: A. T. Dinsdale, SGTE data for pure elements (1991), as tabulated in the Python package ESPEI 0.9.1.
- key: chnosz
  citation: The OBIGT database of CHNOSZ (J. M. Dick), from which the other sources of a record are taken at second hand; zincite after E. L. Shock et al., Geochim. Cosmochim. Acta 61, 907 (1997). Most limits of temperature are from R. A. Robie and B. S. Hemingway, U.S. Geological Survey Bull. 2131 (1995).
- key: electron_affinities
  citation: Measured electron affinities of the atoms, at second hand from a public table after the reviews of Andersen, Haugen and Hotop (1999) and Ning and Lu (2022); not checked against the original papers.
