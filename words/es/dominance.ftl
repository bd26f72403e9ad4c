dominance-title = Dominancia
dominance-about =
    .question = ¿Qué pocas celdas de la tabla vale la pena guardar?
    .watch = Crecen dos escaleras, y una celda sale de su lista cuando otra nueva la supera.
    .paper = Dimitris Papamichail y Georgios Papamichail, «Improved algorithms for approximate string matching (extended abstract)», *BMC Bioinformatics* 10, supl. 1 (2009), S10.

term-score = El costo de llegar a una celda cuando un paso hacia la diagonal principal es gratis y un paso que se aleja de ella cuesta 2.
term-dominates = Una celda nueva domina a una de la lista si ninguno de los movimientos que le quedan a esta puede llevar a un camino mejor.
term-candidate = La celda a la que llega un movimiento. Se desliza por las coincidencias que haya, y luego entra en una lista.
term-lookahead = Un índice que da la siguiente posición de cualquier símbolo en una cadena, sin tener que recorrerla.
term-staircase = Las celdas que cubre una lista: desde cada celda de la lista, hacia arriba por su diagonal, y de ahí hasta la diagonal principal.

dominance-grain =
    .line = línea
    .cell = celda
    .column = iteración
dominance-round =
    { $d ->
        [0] el inicio
       *[other] la iteración { $d }
    }
dominance-view-rescoring = Ambos costos
dominance-rules = La cadena más corta va en las filas, y K es la diferencia de longitud. La puntuación es score[i, j] = D[i, j] + |K − (j − i)| − K.

dominance-code =
    .main-diagonal = *K* ← *n* − *m*; la diagonal principal es *j* − *i* = *K*
    .main-diagonal-note = Papamichail y Papamichail escriben «let n = m», y quieren decir n ≥ m.
    .rescore = nuevos costos: acercarse a ella, 0; alejarse, 2
    .index = construir la anticipación; *d* ← 0
    .index-note = La tabla de anticipación de Papamichail y Papamichail no es lineal para alfabetos grandes, así que con estos se usa una fila por bloque de posiciones.
    .start = **si** *K* > 0 **entonces** crecer(celda (0, 0))
    .first-meeting = unir()
    .next-iteration = **mientras** (*m*, *n*) no esté en lista **hacer** *d* ← *d* + 1
    .next-cell = > **para cada** celda *x* de las dos listas **hacer**
    .step-away = > > **si** *x* puntúa *d* − 2: crecer(su paso hacia fuera)
    .substitute = > > **si no**, **si** su diagonal no es *K*: crecer(su sustitución)
    .meeting = > unir()
    .return = **devolver** *d* + *K*
    .grow = **función** crecer(*c*)
    .slide = > deslizar *c* por sus coincidencias
    .slide-note = El análisis de Papamichail y Papamichail cuenta celdas de las listas y candidatas, no deslizamientos, así que estos se cuentan aparte.
    .insert = > insertar *c* en la lista
    .strike = > tachar cada celda dominada por *c*
    .look-ahead = > **si** anticipa una coincidencia al alcance: crecer(esa)
    .meet = **función** unir()
    .furthest = > *c* ← la llegada más lejana a la diagonal *K*
    .furthest-note = El pseudocódigo de Papamichail y Papamichail omite la unión.
    .slide-main = > deslizar *c* por sus coincidencias
    .append = > añadir *c* al final de ambas listas

dominance-side =
    .list = { $left ->
        [true] lista izquierda
       *[false] lista derecha
    }
    .along = { $left ->
        [true] fila
       *[false] columna
    }
    .across = { $left ->
        [true] columna
       *[false] fila
    }
dominance-step =
    .layout = { diagonal-layout }
    .rescore =
        { $main ->
            [0] Las longitudes son iguales, así que no se paga nada por adelantado.
            [one] Pagamos por adelantado el paso a la derecha que todo camino necesita.
           *[other] Pagamos por adelantado los { COUNT($main) } pasos a la derecha que todo camino necesita.
        } Ahora un paso hacia la diagonal principal es gratis, y uno que se aleja cuesta 2: uno por ir y otro por volver.
    .index = El algoritmo empieza por las celdas de [puntuación](term:score) 0. Antes construye un índice de [anticipación](term:lookahead), que da al instante la siguiente posición de cualquier símbolo.
    .start =
        { $main ->
            [0] *K* = 0, así que (0, 0) está en la propia diagonal principal, y se deja para la unión.
           *[other] *K* = { $main }, así que (0, 0) está a la izquierda de la diagonal principal: es la primera [candidata](term:candidate) de la lista izquierda, con puntuación 0.
        }
    .meeting = Cada lado tiene ya todas sus celdas de puntuación { $d }, así que las listas se unen ahora en la diagonal principal, que comparten.
    .arrived = Las listas acaban en { $end }, la última celda, así que no hacen falta más iteraciones.
    .iteration =
        Las listas acaban en { $end }, a { $rows ->
            [one] 1 fila
           *[other] { COUNT($rows) } filas
        } de la última celda, así que la iteración { $d } busca las celdas de puntuación { $d }.
    .next = En la { dominance-side.list } sigue { $x }, con puntuación { $score }: desde ella, un movimiento que cueste { $cost } lleva a la puntuación { $d }.
    .away =
        Un paso { $left ->
            [true] hacia abajo
           *[false] a la derecha
        } desde { $x } se aleja de la diagonal principal y cuesta 2: la [candidata](term:candidate) { $c } tiene puntuación { $score } + 2 = { $d }.
    .waits = { $x } está en la diagonal principal, así que su sustitución espera a la unión.
    .substitute = Tras { $x }, { QUOTE($from) } y { QUOTE($to) } difieren, y sustituir cuesta 1: la [candidata](term:candidate) { $c } tiene puntuación { $score } + 1 = { $d }. { $x } sigue en la lista, pues le falta probar a alejarse.
    .distance = La última celda tiene puntuación { $d }, y pagamos { $main } por adelantado por la diferencia de longitud, así que la distancia es { $d } + { $main } = { $distance }.
    .origin = Ambas listas están vacías, así que la candidata es (0, 0), con puntuación 0.
    .furthest = En la diagonal principal, la puntuación { $d } alcanza { JOIN($offers) }. La más lejana es { $c }.
    .finished =
        { $d ->
            [0] { $c } pasa a ser la última entrada de ambas listas, y termina el inicio: sus [escaleras](term:staircase) contienen exactamente las celdas de puntuación 0.
           *[other] { $c } pasa a ser la última entrada de ambas listas, y termina la iteración { $d }: sus [escaleras](term:staircase) contienen exactamente las celdas de puntuación { $d } o menor.
        }
dominance-offer =
    .substitute = la fila { $row } por sustitución
    .left = la fila { $row } gratis desde la lista izquierda
    .right = la fila { $row } gratis desde la lista derecha

dominance-insert = { $c } entra en la { dominance-side.list }: ninguna celda hallada hasta ahora en su diagonal llega más lejos con puntuación { $d }.
    .dominates =
        { $c } entra en la { dominance-side.list } con puntuación { $d }. [Domina](term:dominates) a { JOIN($cells, last: " y ") }, { $count ->
            [one] cuyo próximo movimiento también subiría su puntuación a { $d } y caería
           *[other] cuyos próximos movimientos también subirían su puntuación a { $d } y caerían
        } en la [escalera](term:staircase) que ahora cubre { $c }, hasta la { dominance-side.along } { $reach }.
    .dominates-many = { $c } entra en la { dominance-side.list } con puntuación { $d }. [Domina](term:dominates) a { COUNT($count) } celdas, cuyos próximos movimientos también subirían su puntuación a { $d } y caerían en la [escalera](term:staircase) que ahora cubre { $c }, hasta la { dominance-side.along } { $reach }.
    .kept = La lista derecha conserva { $x }, para los movimientos de su lado.
    .spends = Vino del último movimiento de { $x }, que ya no tiene nada que probar y sale de la lista.
    .overtakes = Adelanta a { $x }, que tiene la misma puntuación en la misma diagonal.
dominance-strike =
    .overtaken = Se tacha { $x }: { $c } la [domina](term:dominates), pues tiene la misma puntuación, { $d }, y está más adelante en la misma diagonal.
    .spent = Se tacha { $x }: no le quedan movimientos. El último, el paso que se aleja, llevó a { $c } con puntuación { $d }, que toma el relevo.
    .beaten = Se tacha { $x } de la { dominance-side.list }: su próximo movimiento, { $away ->
            [true] un paso que se aleja,
           *[false] una sustitución,
        } llegaría a { $gives } con puntuación { $score } + { $cost } = { $d }. Pero { $c } ya tiene esa puntuación, y su [escalera](term:staircase) cubre { $gives }: la [domina](term:dominates).

dominance-lookahead =
    .edge = { $x } está en la última { dominance-side.along }, así que no hay ningún símbolo que anticipar.
    .none = La [anticipación](term:lookahead) no halla { QUOTE($symbol) } después de la { dominance-side.across } { $after }, así que los movimientos gratis no llevan más lejos desde { $x }.
    .jump = La [anticipación](term:lookahead) halla el siguiente { QUOTE($symbol) } en la { dominance-side.across } { $place }: con pasos gratis por la { dominance-side.along } { $along } y esa coincidencia se salta de { $x } a { $c }, aún con puntuación { $d }.
    .past = La [anticipación](term:lookahead) halla el siguiente { QUOTE($symbol) } en la { dominance-side.across } { $place }, más allá de la diagonal principal, donde los pasos ya no son gratis.
    .covered = La [anticipación](term:lookahead) halla el siguiente { QUOTE($symbol) } en la { dominance-side.across } { $place }, pero la siguiente celda de la lista, { $next }, llegará al menos igual de lejos, así que no hay salto.
    .on-main = La [anticipación](term:lookahead) halla el siguiente { QUOTE($symbol) } en la { dominance-side.across } { $place }. Esa coincidencia está en la diagonal principal, así que se deja para la unión.

dominance-back =
    .begin = Guardamos las listas de todas las iteraciones. Así podemos retroceder desde { $cell }, que tiene puntuación { $d }, y hallar un alineamiento sin la tabla.
    .listed = Cuesta { $cost }, lo que deja puntuación { $d }, y { $cell } está en la { dominance-side.list } tras { $round }.
    .covered = Cuesta { $cost }, lo que deja puntuación { $d }, y { $cell } está cubierta por { $x }, de la { dominance-side.list } tras { $round }.
    .uncovered = Cuesta { $cost }, lo que deja puntuación { $d }, pero { $cell } está fuera de las [escaleras](term:staircase) tras { $round }.
    .negative = Cuesta { $cost }, lo que deja puntuación { $d } para { $cell }, pero ninguna puntuación es menor que 0.
    .front = las listas tras { $round }
    .idea = Resta de la puntuación el costo de una edición. La edición está en un camino óptimo si las [escaleras](term:staircase) de la puntuación que queda contienen la celda de la que viene.
    .hint = Una sustitución cuesta 1; un paso hacia la diagonal principal, 0; y uno que se aleja, 2. Busca una vecina cuya puntuación sea menor justo en esa cantidad.

dominance-cell =
    .score = score[{ $i }, { $j }] = D + pasos hasta la diagonal principal − K = { $usual } + { $owed } − { $main } = { $score }.
    .in-both = Está en ambas listas. Cubre las celdas sombreadas, y ninguna tiene mayor puntuación.
    .in-one = Está en la { dominance-side.list }. Cubre las celdas sombreadas, y ninguna tiene mayor puntuación.

dominance-headline =
    .usual = **La tabla habitual.** Las longitudes difieren en *K* = { $main }.
    .rescored = **La tabla de puntuaciones**, con *K* = { $main } pagado por adelantado.
    .round =
        { $d ->
            [0] **El inicio**: ¿hasta dónde llega la puntuación 0?
           *[other] **Iteración { $d }**: ¿hasta dónde llega la puntuación { $d }?
        }
    .distance = Distancia = última puntuación + *K* = { $d } + { $main } = **{ $distance }**.
    .both = La distancia es el último valor de *D*, o el último de *score* + { $main }.
dominance-idea =
    .table = Cada celda contiene el mínimo de ediciones para llegar a ella desde la esquina superior izquierda. { $swapped ->
        [true] Aquí *A* va por arriba, así que un paso a la derecha es un borrado; hacia abajo, una inserción;
       *[false] Un paso a la derecha es una inserción; hacia abajo, un borrado;
    } en diagonal, una sustitución, o gratis si los símbolos coinciden.
    .unavoidable =
        { $main ->
            [0] **El plan** no es llenar esta tabla, sino hallar hasta dónde llega cada puntuación. Primero pagaríamos por adelantado la diferencia de longitud. Estas cadenas no la tienen: prueba a alargar una.
           *[other] **El plan** no es llenar esta tabla, sino hallar hasta dónde llega cada puntuación, guardando pocas celdas. Primero, un ahorro: las longitudes difieren en { COUNT($main) }, así que todo camino gasta { COUNT($main) } en cruzar hasta la diagonal principal. Como ya lo sabemos, no hace falta buscarlo.
        }
    .same =
        { $main ->
            [0] Todo camino a la última celda cuesta lo mismo que antes, así que los caminos óptimos son los mismos.
           *[other] Todo camino a la última celda cuesta ahora exactamente { COUNT($main) } menos, así que los caminos óptimos son los mismos. Al final volvemos a sumar { COUNT($main) }.
        }
    .gain =
        { $main ->
            [0] El algoritmo hace una iteración por cada unidad de la puntuación de la última celda.
           *[other] **La ventaja.** El algoritmo hace una iteración por cada unidad de la puntuación de la última celda, así que se ahorra { COUNT($main) }.
        }
    .staircases = Cada celda de una lista **cubre** una escalera: las celdas de más arriba en su diagonal, y desde ellas hasta la diagonal principal. Ninguna tiene mayor [puntuación](term:score). Una lista solo guarda las celdas con algún movimiento por probar: sustituir (+1) y luego alejarse (+2).
    .dominates = Una celda nueva **domina** a una de la lista si el próximo movimiento de esta solo puede caer en la escalera que cubre la nueva, sin mejor puntuación. No hallaría nada nuevo, así que sale de esta lista, aunque puntúe menos.
    .sum = A lo largo del camino, los círculos suman la puntuación, { $d }, y los cuadrados, lo pagado por adelantado, { $main }.{ $strays ->
        [true] {" "}Un paso que se aleja de la diagonal principal cuenta 2: por él y por el de vuelta.
       *[false] {""}
    }
    .path = El algoritmo solo halla el número. Este camino se rastreó en la tabla completa, para mostrar de dónde sale.
    .path-to-come = Este camino se rastreó en la tabla completa, para mostrar de dónde sale el número. Los pasos siguientes lo hallan solo con las listas.
dominance-sum = La distancia
    .score = la puntuación de la última celda
    .prepaid = adelanto por la diferencia de longitud
    .distance = la distancia de edición
dominance-table = *score*
    .run = de fondo: solo se guardan las listas
    .rescored = = *D* + pasos hasta la diagonal principal − *K*
    .usual = los costos habituales
    .last = { $d } en la última celda, y { $d } + { $main } = **{ $distance }**
dominance-part =
    .left = esquina izquierda
    .centre = centro
    .right = esquina derecha
dominance-costs = Costos
    .note = de moverse desde una celda
    .usual = habituales, en toda celda
    .left = nuevos, a la izq. de la principal
    .on = nuevos, en ella
    .right = nuevos, a su derecha
    .diagonal = 0 o 1
    .one = { $where }: ir a la derecha cuesta { $right }, y bajar, { $down }
    .all = { JOIN($fans, by: "; ") }
dominance-lists = Listas
    .note = fila, columna y puntuación
    .left = izquierda
    .right = derecha
    .heading = *{ $name }*: { diagonal-cells }
    .entry = { $cell } puntuación { $score }
dominance-key =
    .staircases = las dos escaleras
    .listed = en una lista
    .pointed = lo que cubre
    .paid = paso con costo
    .free = paso gratis
    .falls = cede ante
    .forgone = próximo paso
    .path = un camino óptimo, de la tabla completa
    .same-path = un camino óptimo, igual con ambos costos
    .counted = costo de un paso
    .prepaid = paso pagado por adelantado
    .beyond = fuera de la escalera
dominance-counter =
    { $iterations ->
        [one] **1** iteración
       *[other] **{ COUNT($iterations) }** iteraciones
    } · { $listOperations ->
        [one] **1** op. de lista
       *[other] **{ COUNT($listOperations) }** ops. de lista
    } · { diagonal-slid }

dominance-ask-candidate = ¿A qué celda llega la candidata de { $from }, antes de deslizarse?
    .topic = las candidatas
    .hint = La puntuación d − 1 da una sustitución, y d − 2, un paso que se aleja de la diagonal principal.
dominance-ask-strike = ¿Qué celda de la lista tacha ahora { $from }?
    .topic = la dominancia
    .hint = Busca en su lista una celda que no haya llegado tan lejos.
dominance-ask-jump = ¿A qué celda salta la anticipación desde { $from }?
    .topic = la anticipación
    .hint = Avanza hacia la diagonal principal hasta que siga una coincidencia, y tómala.
