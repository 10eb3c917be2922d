apiVersion: v1
kind: List
items:
  - apiVersion: v1
    kind: Service
    metadata: { name: gateway }
    spec:
      selector: { app.kubernetes.io/name: gateway }
      ports: &http [{ name: http, port: 4000, targetPort: http }]
  - apiVersion: v1
    kind: Service
    metadata: { name: adt }
    spec:
      selector: { app.kubernetes.io/name: adt }
      ports: *http
  - apiVersion: v1
    kind: Service
    metadata: { name: pharmacy }
    spec:
      selector: { app.kubernetes.io/name: pharmacy }
      ports: *http
  - apiVersion: v1
    kind: Service
    metadata: { name: billing }
    spec:
      selector: { app.kubernetes.io/name: billing }
      ports: *http
  - apiVersion: v1
    kind: Service
    metadata: { name: claims }
    spec:
      selector: { app.kubernetes.io/name: claims }
      ports: *http
  - apiVersion: v1
    kind: Service
    metadata: { name: reclamation }
    spec:
      selector: { app.kubernetes.io/name: reclamation }
      ports: *http
  # Apart from the subgraph, so that it alone can be opened to the hospital's network.
  - apiVersion: v1
    kind: Service
    metadata: { name: hl7 }
    spec:
      selector: { app.kubernetes.io/name: adt }
      ports: [{ name: mllp, port: 7777, targetPort: mllp }]
