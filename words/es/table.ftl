table-title = La tabla
table-about =
    .question = ¿Cuál es la manera más barata de convertir una cadena en otra?
    .watch = Cada [celda](term:cell) es la menor de tres sumas, y la última es la respuesta.
    .paper = Robert A. Wagner y Michael J. Fischer, «The String-to-String Correction Problem», *Journal of the ACM* 21(1), 1974, páginas 168–173.
table-grain =
    .line = línea
    .cell = celda
    .sweep = barrido
table-chapter =
    .row = fila { $front }
    .column = columna { $front }
    .anti-diagonal = antidiagonal { $front }
    .traceback = rastreo
    .script = guion de edición
table-order = Llenar por
    .rows = filas
    .columns = columnas
    .memoised = [recursión](term:memoised)
    .diagonals = [antidiagonales](term:anti-diagonal)
table-view = Vista
    .steps = Llenarla
    .tree = Sin tabla
    .graph = Grafo
    .paths = Caminos
    .draw = Tu camino

table-code =
    .corner = { $corner } ← 0
    .first-column = **para** *i* ← { $rows } **hacer** { $column } ← { $free_a ->
            [true] 0
           *[false] { $column_before } + del({ $a })
        }
    .first-column-note = del({ $a }) es el costo de borrar ese símbolo.
    .first-row = **para** *j* ← { $columns } **hacer** { $row } ← { $free_b ->
            [true] 0
           *[false] { $row_before } + ins({ $b })
        }
    .first-row-note = ins({ $b }) es el costo de insertar ese símbolo.
    .next-cell = **para cada** celda (*i*, *j*) restante, por { $order }, **hacer**
    .diagonal = > *diag* ← { $diagonal } + sub({ $a }, { $b })
    .diagonal-note = sub es el costo de sustituir, o 0 si se conserva.
    .up = > { $up } ← { $above } + del({ $a })
    .left = > { $left } ← { $beside } + ins({ $b })
    .write = > { $here } ← min{"{"}*diag*, { $up }, { $left }{"}"}
    .last-cell = (*i*, *j*) ← { $last }
    .look-back = **mientras** { $unfinished } **hacer**
    .step-back = > retroceder por un paso que dio { $here }
    .apply = **para cada** paso, desde { $first }: aplicarlo
    .return = **devolver** { $answer }
table-piece =
    .up-to = 1 **hasta** { $last }
    .down-from = { $last } − 1 **bajando a** 0
    .best-cell = una celda óptima
    .best-end = una celda óptima de las que pueden ser el final
    .not-at = (*i*, *j*) ≠ { $cell }
    .positive = { $here } > 0
    .not-free = (*i*, *j*) no sea un inicio libre
    .first = el primero
    .best = ese valor óptimo
memoised-code =
    .call = **función** fill(*i*, *j*), llamada primero con { $last }
    .hit = > **si** se conoce { $here } **entonces devolverlo**
    .diagonal =
        > { $lcs ->
            [true] **si** { $a } = { $b } **entonces** *diag* ← { $call_diagonal } + 1
           *[false] *diag* ← { $call_diagonal } + sub({ $a }, { $b })
        }
    .diagonal-note = No se hacen las llamadas que se saldrían de la tabla.
    .up =
        > { $lcs ->
            [true] **si no**, { $up } ← { $call_above }
           *[false] { $up } ← { $call_above } + del({ $a })
        }
    .left =
        > { $lcs ->
            [true] > { $left } ← { $call_beside }
           *[false] { $left } ← { $call_beside } + ins({ $b })
        }
    .write =
        > { $here } ← su { $lcs ->
            [true] máximo
           *[false] mínimo
        }, o 0 si no hay ninguno; **devolverlo**
    .last-cell = { table-code.last-cell }
    .look-back = { table-code.look-back }
    .step-back = { table-code.step-back }
    .apply = { table-code.apply }
    .return = { table-code.return }

table-meaning =
    .edit = el costo mínimo de convertir { QUOTE($from) } en { QUOTE($to) }, sin editar dos veces ningún símbolo
    .damerau = el costo mínimo de convertir { QUOTE($from) } en { QUOTE($to) }, con ediciones y [transposiciones](term:swap)
    .global = la mejor [puntuación](term:alignment-score) de alinear { QUOTE($from) } con { QUOTE($to) }
    .local =
        la mejor [puntuación](term:alignment-score) de alinear { $suffixes ->
            [true] un principio de { QUOTE($from) } con un principio
           *[false] un final de { QUOTE($from) } con un final
        } de { QUOTE($to) }
    .lcs = la longitud de una [subsecuencia](term:subsequence) común más larga de { QUOTE($from) } y { QUOTE($to) }
    .free = { $meaning }, pudiendo omitir gratis cualquier { table-part.far } de { $name }
    .either-free = { $meaning }, pudiendo omitir gratis cualquier { table-part.far } de una de las cadenas
table-part =
    .prefix = [prefijo](term:prefix)
    .suffix = [sufijo](term:table-suffix)
    .far =
        { $suffixes ->
            [true] final
           *[false] principio
        }
    .near =
        { $suffixes ->
            [true] principio
           *[false] final
        }
    .best =
        { $scored ->
            [true] máximo
           *[false] mínimo
        }
term-table-suffix = Un sufijo es el final de una cadena: sus últimos símbolos, o ninguno, o todos.
table-cell =
    .filled = { $entry } = { $value } es { $meaning }.
    .unfilled = { $entry } aún no está llena. Será { $meaning }.
table-way = { $arrow } { $what }
    .keep = conservar { QUOTE($from) }
    .substitute = sustituir { QUOTE($from) } por { QUOTE($to) }
    .delete = borrar { QUOTE($from) }
    .insert = insertar { QUOTE($to) }
    .swap = transponer { QUOTE($from) } a { QUOTE($to) }
    .pair = emparejar { QUOTE($from) } con { QUOTE($to) }
    .gap = { QUOTE($alone) } ante { $gap }
    .skip = omitir { QUOTE($alone) }

table-step =
    .corner = Cada celda contendrá el costo mínimo de convertir un { $part } de A en un { $part } de B, sin editar dos veces ningún símbolo. De [ε](term:epsilon) a ε es 0.
    .nothing = { $entry } no abarca ningún símbolo, así que es 0.
    .border = Para { $entry } no hay más opción que { $edit }, lo que da { $sum }.
    .free-border = { $entry } = 0, porque el { table-part.far } de { $name } puede omitirse gratis.
    .next-cell = { $entry } es { $meaning }. Eso puede terminar de tres maneras.
    .next = { $entry } es { $meaning }.
    .candidate = { $opening }: tras { $task }, { $edit }, así que { $name } = { $sum }.
    .read = { $opening }: partir de { $entry } y luego { $edit }, así que { $name } = { $sum }.
    .write =
        { $entry } = { $value }, el { table-part.best } de { JOIN($sums, last: " y ") }: viene { $tie ->
            [true] { JOIN($sources, by: " o ") }, con empate.
           *[false] { $sources }.
        }
    .last-cell = La última celda abarca toda A y toda B, así que la distancia es { $value }; un [rastreo](term:traceback) desde ella da las ediciones.
    .first-cell = { $entry } abarca toda A y toda B, así que la distancia es { $value }. Al seguir desde ella a las ganadoras salen las ediciones, de la primera a la última.
    .free-end =
        Con el { table-part.near } libre, la respuesta es el valor { table-part.best } de ese borde de la tabla: { $entry } = { $value }. { $count ->
            [one] Ninguna otra celda de ahí es igual de buena.
           *[other] Ahí hay { COUNT($count) } celdas así de buenas.
        }
    .look-back =
        { $entry } = { $value } vino { $tie ->
            [true] { JOIN($sources, by: " o ") }, con empate
           *[false] { $sources }
        }: la vecina más { $scored ->
            [true] la puntuación
           *[false] el costo
        } del movimiento debe dar { $value }.
    .arrived = El rastreo ha llegado a ({ $i }, { $j }), así que el [camino](term:classic-path) abarca todos los símbolos de A y B.
    .arrived-free = El rastreo se detiene en ({ $i }, { $j }). Lo que el camino no ha recorrido se omite gratis.
    .step-back =
        { $suffixes ->
            [true] Avanzamos
           *[false] Retrocedemos
        } a ({ $i }, { $j }) y anotamos el movimiento: { $edit }, pues { $sum }.
    .apply =
        { $whole ->
           *[true] Ahora toca { $edit }, con costo { $cost }: la cadena es { QUOTE($text) }, y el costo hasta aquí es { $value }.
            [false] Ahora toca { $edit }, con costo { $cost }: en esa zona la cadena dice { QUOTE($text) }, y el costo hasta aquí es { $value }.
        }
    .own-path = La tabla está llena, y su última celda dice que el mejor camino cuesta { $distance }. El camino que se muestra es el tuyo.
table-return =
    .whole = A se ha convertido en B con costo { $value }, el menor de todos los [caminos](term:classic-path) por la tabla.
    .part = { QUOTE($from) } se ha convertido en { QUOTE($to) } con costo { $value }, el menor que permiten los extremos libres.
    .ties =
        { $count ->
            [one] Ningún otro camino es igual de barato.
           *[other] Por los empates, hay { COUNT($count) } caminos así de baratos.
        }
    .countless =
        Por los empates, hay más de mil billones de caminos así de { $scored ->
            [true] buenos.
           *[false] baratos.
        }
table-source =
    { $side ->
       *[diagonal] de la diagonal
        [up] de arriba
        [down] de abajo
        [left] de la izquierda
        [right] de la derecha
        [swap] de una transposición
    }
table-opening =
    { $side ->
       *[diagonal] Desde la diagonal
        [up] Desde arriba
        [down] Desde abajo
        [left] Desde la izquierda
        [right] Desde la derecha
        [swap] Por transposición
    }

term-memoised = Una función memoizada guarda cada respuesta en una tabla, y mira ahí antes de calcular nada.
memoised-step =
    .call =
        Una llamada pide { $entry }, que es { $meaning }. { $waiting ->
            [0] Es la primera llamada.
            [one] Hay 1 llamada esperándola.
           *[other] Hay { COUNT($waiting) } llamadas esperándola.
        }
    .hit = { $entry } = { $value } ya está en la tabla, así que la llamada responde al instante.
memoised-unneeded = Ninguna llamada pidió { $entry }, así que nunca se calculó.
memoised-stack = La pila
    .note = llamadas sin terminar, la última primero
    .work = **{ COUNT($computed) }** de { COUNT($cells) } celdas calculadas, **{ COUNT($hits) }** halladas en la tabla
    .more = … y { COUNT($count) } más
    .waiting = espera una llamada
    .hit = hallada en la tabla

table-variant = Variante
    .subproblems = Las celdas tratan de
    .prefixes = prefijos
    .suffixes = sufijos
    .ties = Si hay empate
    .tie-order = { JOIN($names) }
    .diagonal = diagonal
    .free = Extremos libres
    .none = ninguno
    .search = búsqueda: A dentro de B
    .fitting = encaje: B dentro de A
    .overlap = solape: final de A con inicio de B
    .semi-global = semiglobal: los cuatro
    .other = como en el enlace
    .within = Marcar coincidencias hasta
table-search = Coincidencias en *B*
    .note = { COUNT($count) } con costo ≤ { $within }
    .match = de { $start } a { $end }, con costo { $cost }
    .waiting = Cada celda de la última fila contendrá el costo mínimo de una coincidencia que acabe ahí.
    .none = No hay coincidencias de ese costo o menor.
    .legend = fin de una coincidencia
table-best-end = contiene la respuesta
table-word-errors = La [tasa de error de palabras](term:word-error-rate) es ({ $substitutions } sustituidas + { $deletions } borradas + { $insertions } insertadas) / { $words } = **{ $rate }%**.
term-word-error-rate = Las ediciones de un camino óptimo, divididas por el número de palabras de A, la referencia. Los caminos que empatan pueden repartir las ediciones de otro modo.
table-book =
    .jurafsky-martin = Ejemplo de Jurafsky y Martin
    .erickson = Ejemplo de Erickson
    .princeton = Ejemplo de Princeton, por sufijos
    .search = Búsqueda con errores
    .speech = Tasa de error de palabras
table-ask =
    .swapped = Eso sale de confundir la inserción con el borrado. Un paso por A borra un símbolo; un paso por B inserta uno.
    .hint = Toma el máximo de: { JOIN($ways, by: "; ") }.
    .solution = El máximo es { $best }, por { JOIN($winners, by: " o por ") }.
    .least = Ese es el menor candidato. Aquí gana el mayor.
    .loser = Ese es un candidato ({ $label }: { $sum }), pero no el mayor.
    .wrong = Ningún candidato da eso. Suma a cada vecina la puntuación de su paso, y toma el máximo.

notation = Notación
    .preset = Como en
    .own = la tuya
    .usual = editscope
    .jurafsky-martin = Jurafsky y Martin
    .erickson = Erickson
    .skiena = Skiena
    .langmead = Langmead
    .code = un programa
    .rows = En el lateral
    .origin = Celda (0, 0)
    .top-left = arriba a la izquierda
    .bottom-left = abajo a la izquierda
    .name = Nombre de la tabla
    .empty = La cadena vacía
    .blank = nada
    .base = Posiciones desde
    .arrows = Flechas
    .path = en los caminos óptimos
    .none = ninguna
    .one = una en cada celda
    .all = todas en cada celda
    .direction = Apuntan
    .forward = a la celda
    .backward = a su origen
    .pointer = da a la celda su valor

table-headline =
    .question = Llena la tabla para ir de *A* a *B* al menor costo.
    .distance = La distancia es **{ $distance }**.
    .finale = La distancia es **{ $distance }**, por { $paths }.
    .browsing = Número **{ $path }** de { $paths }.
table-optimal =
    { $one ->
        [true] **1** [camino óptimo](term:table-optimal)
       *[false] **{ $count }** [caminos óptimos](term:table-optimal)
    }
term-table-optimal = Un recorrido por la tabla, con una columna de un alineamiento por movimiento, que ningún otro mejora.
table-note =
    filas: { $suffixes ->
        [true] [sufijos](term:table-suffix)
       *[false] [prefijos](term:prefix)
    } de *{ $rows }*; columnas: de *{ $columns }*
table-legend =
    .optimal = en un camino óptimo
    .chosen = este camino
    .other = otros
    .next = un movimiento posible
    .winner = da a la celda su valor
    .loser = más caro, o aún sin probar
    .first = primera llamada
    .own = en tu camino
    .repeat = llamada repetida
table-waiting =
    .edits = Una edición inserta, borra o sustituye un símbolo, y tiene un costo. Conservar un símbolo es gratis. Las ediciones se aplicarán aquí cuando la tabla esté llena.
    .noted = Los movimientos se anotan del último al primero, y luego se aplican a A.
    .alignment = Se lee en el camino, cuando la tabla está llena.
    .own = Aquí aparecerán tus movimientos.
    .nothing = El mejor alineamiento no tiene columnas.
    .empty = Ambas cadenas están vacías.

table-tree = Llamadas de edit({ $i }, { $j })
    .headline = Sin tabla, edit({ $i }, { $j }) requiere { $calls }.
    .calls =
        { $one ->
            [true] **1** llamada
           *[false] **{ $count }** llamadas
        }
    .whole = todas
    .top = los { $levels } primeros niveles
    .description = El árbol de llamadas. De las { $drawn } llamadas dibujadas, { $repeats } repiten una anterior.
    .recursion = Recursión simple: { $calls }
    .table = La tabla: ({ $i } + 1)({ $j } + 1) = **{ COUNT($cells) }** celdas
    .caption = La función edit halla la distancia sin tabla. Cada nodo es una llamada, y debajo están las tres llamadas que hace.
    .about = La función no recuerda nada, así que repite sus llamadas. La tabla calcula cada una una sola vez.
    .invitation = Señala una celda para ver sus llamadas. Haz clic en una interior para ver su árbol.
    .invitation-still = {""}
    .called =
        Se llama a edit({ $i }, { $j }) **{ COUNT($times) }** { $times ->
            [one] vez
           *[other] veces
        }.
    .called-in-part =
        Se llama a edit({ $i }, { $j }) **{ COUNT($times) }** { $times ->
            [one] vez
           *[other] veces
        } en estos niveles.
table-function = La función
    .note = de *i* símbolos de *A* a *j* de *B*
    .heading = **función** edit(*i*, *j*)
    .first-row = **si** *i* = 0: **devolver** el costo de insertar { $all_b }
    .first-column = **si** *j* = 0: **devolver** el costo de borrar { $all_a }
    .diagonal = *diag* ← edit(*i* − 1, *j* − 1) + conservar o sustituir
    .up = { $up } ← edit(*i* − 1, *j*) + borrar { $a }
    .left = { $left } ← edit(*i*, *j* − 1) + insertar { $b }
    .return = **devolver** min{"{"}*diag*, { $up }, { $left }{"}"}
    .description = { JOIN($lines, by: "; ") }

table-graph = Grafo de dependencias
    .whole = cada arista es una edición, con su costo
    .part = la zona en torno a la celda actual
    .description = Las filas { $top } a { $bottom } y las columnas { $left } a { $right }, como grafo.
    .edges = Cada celda es un nodo, y cada edición, una arista con su costo: { $insert } inserta, { $delete } borra, y { $diagonal } sustituye o, por 0, conserva.
    .shortest = { $here } es la longitud de un camino mínimo desde la esquina. Cualquier orden que respete las aristas llena la tabla.

table-paths = Caminos
    .note = cuántos llegan a cada celda
    .branching = { table-paths.branching-still } Señala una edición para ver su celda, o al revés.
    .branching-still = Donde hay empate, los caminos se ramifican. Las celdas marcadas son las de todos los caminos que suman **{ $distance }**; el trazado se detalla aquí.
    .counting = Los caminos hasta una celda son la suma de los que llegan a sus vecinas ganadoras. Así se cuentan todos, y se halla cualquiera por su número, sin enumerarlos.
    .exactly = Hay exactamente { $count }.
    .previous = Anterior
    .previous-hint = Camino óptimo anterior
    .next = Siguiente
    .next-hint = Camino óptimo siguiente
    .go = Ir al
    .go-hint = Número de camino
table-count =
    .unused = Ningún camino óptimo pasa por ({ $i }, { $j }), así que nunca se cuenta.
    .start = Aquí empieza un camino, de una sola manera.
    .sum = El número de caminos óptimos hasta ({ $i }, { $j }) es { $count }: { JOIN($terms, by: " + ") }.
    .term = { $count } { $source }

table-own =
    .substitute = Conservar o sustituir el siguiente símbolo de A
    .delete = Borrar el siguiente símbolo de A
    .insert = Insertar el siguiente símbolo de B
    .undo = Deshacer
    .undo-hint = Deshacer el último movimiento
    .clear = Reiniciar
    .clear-hint = Empezar de nuevo desde la esquina
    .challenge = Busca un camino barato hasta la última celda.
    .beaten = Tu camino cuesta **{ $cost }**; el mejor cuesta **{ $distance }**.
    .optimal = Tu camino cuesta **{ $cost }**. Es óptimo.
    .cost = Tu camino: **{ $cost }**
    .cost-so-far = Tu camino hasta ahora: **{ $cost }**
    .best = El mejor camino completo: **{ $distance }**
    .ends = Acaba en ({ $i }, { $j }), adonde se puede llegar con costo **{ $least }**.
    .astray = Su movimiento hacia ({ $i }, { $j }) es el primero que ningún camino óptimo hace.
    .on-course = Aún puede llegar a ser un camino óptimo.
    .unbeaten = Ningún camino es más barato.
    .how = **Haz clic en una celda** para llevar el camino hasta ella, o para recortarlo. En la tabla también sirven las flechas y Enter.
    .how-still = {""}
    .moves = { $diagonal } conserva o sustituye un símbolo, { $delete } borra uno de *A*, y { $insert } inserta uno de *B*. Todo camino de esquina a esquina convierte *A* en *B*.
    .hidden = En el primer paso, los números están ocultos.

table-digits = dígitos
error-not-a-path-number = debe ser un número entero a partir de 1. De 2^53^ en adelante, escríbelo como una cadena de dígitos.
error-unknown-move = debe ser una letra por movimiento: s (sustituir o conservar), d (borrar) o i (insertar)
error-unsuitable-view = «{ $view }» muestra la tabla de prefijos de esquina a esquina. Elige otra vista, o quita los extremos libres y los sufijos.
classic-word = La palabra
