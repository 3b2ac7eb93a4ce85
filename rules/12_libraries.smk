rule read_library:
    """One library, amended, with the substance of each entry identified."""
    input:
        source=plan.part("library-{library}"),
    output:
        **plan.library_outputs("libraries", "findings"),
        library="build/libraries/library-{library}.msgpack",
    params:
        code=plan.code,
    log:
        "build/logs/read_library-{library}.log",
    threads: 1
    resources:
        mem_mb=2000,
    script:
        "../scripts/read_library.py"


rule choose_species:
    """Take from the libraries what the project lacks, deal that out to shards, and name every species."""
    input:
        own_species=plan.part("own_species"),
        libraries=expand(rules.read_library.output.library, library=plan.libraries),
    output:
        **plan.outputs("choice", "species_names", "records", "species_sources", "estimates", "findings"),
        shards=expand(plan.part("species-{shard}"), shard=plan.library_shards),
        points=expand(plan.part("points-{shard}"), shard=plan.library_shards),
        identities="build/choice/identities.msgpack",
        network="build/choice/network.msgpack",
        assessments="build/choice/assessments.msgpack",
        comparisons="build/choice/comparisons.msgpack",
        waivers="build/choice/waivers.msgpack",
        citations="build/choice/citations.msgpack",
    params:
        code=plan.code,
    log:
        "build/logs/choose_species.log",
    threads: 1
    resources:
        mem_mb=2000,
    script:
        "../scripts/choose_species.py"


# A project without libraries holds the species that it means to, and is not told of others.
if plan.libraries:

    rule consult_handbook:
        """The compounds that a handbook has and the project lacks, and boiling points to warn by."""
        input:
            identities=rules.choose_species.output.identities,
        output:
            **plan.outputs("handbook", "absent_compounds", "listed_boiling_points"),
        params:
            code=plan.code,
        log:
            "build/logs/consult_handbook.log",
        threads: 1
        resources:
            mem_mb=1000,
        script:
            "../scripts/consult_handbook.py"
