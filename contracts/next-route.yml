# yaml-language-server: $schema=./schema.json
# A route.ts of Next.js's App Router. https://nextjs.org/docs/app/api-reference/file-conventions/route
description: A route exports a handler for each of its methods, and its segment's options. Next.js allows nothing else.
exact: true
functions:
  - { matching: "{GET,HEAD,POST,PUT,PATCH,DELETE,OPTIONS}", max_arguments: 2 }
  - { name: generateStaticParams, optional: true }
variables:
  - { name: dynamic, optional: true, enum: [auto, force-dynamic, error, force-static] }
  - { name: dynamicParams, optional: true, annotation: boolean }
  - { name: revalidate, optional: true, annotation: false | number, min: 0 }
  - name: fetchCache
    optional: true
    enum: [auto, default-cache, only-cache, force-cache, default-no-store, only-no-store, force-no-store]
  - { name: runtime, optional: true, enum: [nodejs, edge, experimental-edge] }
  - { name: preferredRegion, optional: true, annotation: "string | string[]" }
  - { name: maxDuration, optional: true, annotation: number, min: 0 }
  - { name: config, optional: true, annotation: object }
