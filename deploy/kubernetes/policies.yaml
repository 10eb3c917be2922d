apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: wardledger }
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/part-of: wardledger }
---
# The limits on queries are the gateway's, so only our own pods and Prometheus may reach a subgraph.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: { name: subgraphs }
spec:
  podSelector:
    matchExpressions:
      - { key: app.kubernetes.io/part-of, operator: In, values: [wardledger] }
      - { key: app.kubernetes.io/name, operator: NotIn, values: [gateway] }
  policyTypes: [Ingress]
  ingress:
    - ports: [{ port: http }]
      from:
        - podSelector: { matchLabels: { app.kubernetes.io/part-of: wardledger } }
        - namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: monitoring } }
    - ports: [{ port: mllp }]
