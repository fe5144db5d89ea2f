about: Tables 5 and 7, the data sets
also: [table5, table7, all]
notes: Table 5 counts each edge in both directions (arcs), and table 7 counts it once.
kind: datasets
table: 5
data: [MUTAG, PTC, ENZYMES, DD, NCI1, NCI109, COIL-DEL, GREC, AIDS, MAO]
