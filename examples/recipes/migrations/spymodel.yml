extends: spymodel/contracts/migration.yml
filename: "[0-9][0-9][0-9]-*"
imports: { deny: ["../models/**"] }
description: A migration must not use today's models, which will have changed when it next runs.
