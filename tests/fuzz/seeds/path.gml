Creator "x"
graph [
 edge [ source 0 target 1 value 2 ]
 node [ id 0 label "caf&#233;" weight 2.5 graphics [ x 1 ] ]
 node [ id 1 ]
]
