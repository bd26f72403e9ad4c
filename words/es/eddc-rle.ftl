eddc-rle-title = Rachas
eddc-rle-about = ¿Cuánto trabajo ahorran las rachas largas de una letra?
    .watch = Los productos omiten las filas y columnas grises, que repiten letra.
term-eddc-run = Una racha es un tramo de una misma letra, como «aaa», que no puede alargarse.
term-eddc-constraint = Duplicar una letra no cuesta más que duplicar otra y sustituir la copia, y esto no cuesta más que insertarla; y lo mismo en sentido inverso.

error-unsuitable-for-runs = { runs-why } Los algoritmos eddc y eddc-matrix admiten costos cualesquiera.
runs-why = incumplen la restricción 1 de Pinhas y otros para { QUOTE($alpha) } y { QUOTE($beta) }: el método de rachas necesita { JOIN($left, by: " + ") } ≤ { JOIN($right, by: " + ") }, pero { $leftCost } > { $rightCost } una vez rebajado cada costo al de su serie más barata.
eddc-rle-way-out =
    .costs = Usar repeticiones baratas
    .matrix = Usar el algoritmo matricial

eddc-rle-start = { $costs } Se cumple la [condición para las rachas](term:eddc-constraint).
eddc-rle-compress =
    { $string } tiene { $letters ->
        [one] 1 letra
       *[other] { COUNT($letters) } letras
    } en { $runs ->
        [one] 1 [racha](term:eddc-run)
       *[other] { COUNT($runs) } [rachas](term:eddc-run)
    }, así que la [etapa 1](term:eddc-stage-1) trabaja con una cadena de longitud { $runs }, con una letra por racha.
eddc-rle-copies =
    { $string ->
        [A] Contraer cada letra de A que repite la anterior cuesta { $cost } en total. La lista DC guarda esa suma para cada prefijo.
       *[B] Crear por duplicación cada letra de B que repite la anterior cuesta { $cost } en total. La lista DC guarda esa suma para cada prefijo.
    }
eddc-rle-expand = La columna { $j } no necesita cortes: { $cell } es { $runs } por las rachas de { QUOTE($part) } más { $copies } por sus copias, es decir, { $value }.
eddc-rle-seed =
    Un corte tras la primera letra solo cuenta si ahí acaba una [racha](term:eddc-run), lo que { $inA ->
        [true]
            { $inB ->
                [true] ocurre en ambas cadenas
               *[false] ocurre en A
            }
       *[false]
            { $inB ->
                [true] ocurre en B
               *[false] no ocurre en ninguna de las dos cadenas
            }
    }.
eddc-rle-halve = La región { $region } se divide por su lado con más rachas, entre dos de ellas. Va primero la parte que la otra necesita leer: { $half }.
eddc-rle-product = { $product } Solo cuentan los cortes entre [rachas](term:eddc-run); si no, sería de { $height } × { $inner } por { $inner } × { $width }.
eddc-rle-runs = La región { $region } es una [racha](term:eddc-run) de { QUOTE($x) } por una racha de { QUOTE($y) }: no contiene ningún corte, así que no se multiplica nada más.
eddc-rle-in-run =
    .one = { $cell } está dentro de una racha, así que vale { $value }: { $plain }.
    .two = { $cell } está dentro de una racha, así que vale { $value }: el mínimo entre { $spare } y { $plain }.
eddc-rle-term =
    { $count ->
        [1] { JOIN($parts) } = { $total }
       *[other] { JOIN($parts, by: " + ") } = { JOIN($terms, by: " + ") } = { $total }
    }
eddc-rle-read =
    .edt = EDT({ $alpha })[{ $row }, { $column }]
    .ed = ED[{ $row }, { $column }]

eddc-rle-code =
    .close = { eddc-line.close }
    .close-note = { eddc-line.close-note }
    .compress = **para** *B* **y luego** *A*: etapa 1 con una letra por racha
    .copies = > *DC*[*j*] ← costo de las copias en las *j* primeras letras
    .expand = > **para cada** *j*: *T*~α~[*i*, *j*] ← costo de sus rachas + *DC*[*j*] − *DC*[*i* + 1]
    .expand-note = Es la ecuación 19 de Pinhas y otros. Para A, lee S en vez de T.
    .borders = { eddc-line.borders }
    .borders-note = { eddc-line.borders-note }
    .seed = { eddc-line.seed }
    .runs = **si** *I* × *J* es una racha por una racha, **para cada** celda:
    .edt-in-run = > **si** *b*~j−1~ = *b*~j−2~: *EDT*~α~[*i*, *j*] ← lo mejor desde su izquierda
    .edt-in-run-note = Pinhas y otros escriben i − 1 en esta línea, y el índice correcto, j − 1, en su ecuación 25.
    .ed-in-run = > **si** *a*~i−1~ = *a*~i−2~: *ED*[*i*, *j*] ← lo mejor desde arriba
    .leaf = > **si no**, añadir a *ED*[*i*, *j*] las vías por una sola letra
    .halve-columns = **si no**, **si** *J* no tiene menos rachas: dividir *J*; resolver *I* × *J*~1~
    .lower-edt = > bajar *EDT*~α~ a *ED* ⊗ *T*~α~ en inicios de racha; resolver *I* × *J*~2~
    .lower-edt-note = Lee la columna h y escribe la columna h + 1 de cada inicio de racha h.
    .halve-rows = **si no**, dividir *I* por sus rachas; resolver *I*~1~ × *J*
    .lower-ed = > bajar *ED* a *tr*(*S*~α~) ⊗ *EDT*~α~ en inicios de racha; resolver *I*~2~ × *J*
    .lower-ed-note = Lee la fila h y escribe la fila h + 1 de cada inicio de racha h.
    .return = { eddc-line.return }

eddc-rle-remark = Solo cuentan los cortes entre rachas, así que los productos se saltan toda fila de ED y columna de EDT que repita una letra. Esas celdas se obtienen de sus vecinas.
eddc-rle-legend =
    .skipped = omitida
    .cut = fin de racha
eddc-rle-ask = La columna { $j } repite su letra. Esa letra es un duplicado, tras EDT[{ $i }, { $before }], o sustituye a α, tras ED[{ $i }, { $before }]. ¿Cuánto vale EDT[{ $i }, { $j }]?
    .topic = las celdas dentro de una racha
    .hint = Suma a cada celda el costo de su operación, y toma el mínimo. Si α es esa letra, se conserva gratis.
    .left = Esa es la celda de la izquierda, sin el costo de la duplicación.
    .other = Solo hay esas dos sumas. ¿Comparaste ambas?
