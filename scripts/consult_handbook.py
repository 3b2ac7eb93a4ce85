from thermoforge.pipeline.handover import run_stage

run_stage(snakemake, "consult_handbook")
