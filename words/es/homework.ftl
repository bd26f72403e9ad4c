homework = Tarea
    .hint = Haz tú el ejercicio entero y recibe la corrección
    .title = Tarea: { $lab }
    .opening = Pidiendo tu trabajo a la plataforma del curso…
    .other = Otras cadenas
    .leave = Volver al laboratorio
    .table = Tu respuesta
    .steps = Partes
    .fill = 1. Llena la tabla
    .trace = 2. Rastrea un camino
    .check = Comprobar
    .next = Seguir con el camino
    .paste = Pegar una tabla…
    .clear = Vaciar
    .cleared =
        { $part ->
           *[table] Se ha vaciado tu tabla.
            [path] Se ha borrado tu camino.
            [cells] Ya no hay ninguna celda marcada.
        }
    .undo = Deshacer
    .fill-keys = Tab va a la derecha, Intro baja y las flechas van a cualquier lado. Esc sale de la tabla. Puedes comprobar cuantas veces quieras.
    .pick-keys = Haz clic en una celda para marcarla, y otra vez para desmarcarla. O muévete con las flechas y pulsa Espacio.
    .unkept = Este navegador no deja que la página guarde tu trabajo, así que se perderá si la recargas.

homework-standing =
    { $standing ->
       *[unsent] Tus últimos cambios aún no cuentan. Comprobar los envía a la plataforma del curso.
        [sending] Enviando tu trabajo a la plataforma del curso…
        [sent] Tu trabajo se ha enviado a la plataforma del curso.
        [recorded] La plataforma del curso ha registrado tu trabajo.
        [failed] La plataforma del curso no ha confirmado tu último trabajo, así que su nota puede no contar. Comprueba de nuevo cuando tengas conexión.
        [review] La plataforma del curso ha cerrado este intento, así que estos cambios pueden no contar. Una nota mejor se envía igualmente. Vuelve a abrir la tarea para ver si quedó registrada.
        [preview] Esto es una vista previa, así que nada de lo que hagas aquí cuenta.
    }
    .other = Es el trabajo tal como está ahora, cuya nota puede ser distinta de la de arriba.
    .kept = Mientras tanto, tu trabajo se guarda en este navegador.

homework-found = Este navegador guarda un trabajo que se hizo aquí antes. Puede ser de otro estudiante.
    .own = Este navegador guarda otro trabajo tuyo de esta tarea, como el de un intento anterior.
    .amount =
        { $filled ->
            [0] Celdas marcadas: { $marked }.
           *[other] Celdas llenas: { $filled }. Celdas marcadas: { $marked }.
        }
    .time = Último cambio: { $time }
    .strings = Es de otras cadenas, que vuelven con él.
    .accept = Es mío: seguir con él
    .decline = Dejarlo
    .taken = El trabajo de este navegador está en tu tabla.

homework-cell = { $name }, fila { $row }, columna { $column }
    .match = símbolos iguales
    .given = sombreada
    .main = en la diagonal principal
    .stray = marcada por error
    .verdict =
        { $verdict ->
           *[right] correcta
            [wrong] incorrecta
            [follows] se sigue de un error anterior
            [blank] en blanco
        }

homework-table =
    .fill = Llena todas las celdas, también las de los bordes.
    .part =
        { $suffixes ->
            [true] *{ $string }* sin sus primeros *{ $index }* símbolos
           *[false] los primeros *{ $index }* símbolos de *{ $string }*
        }
    .meaning =
        { $lab ->
           *[table] *{ $name }*[*i*, *j*] es el menor costo de convertir { $from } en { $to }.
            [damerau] *{ $name }*[*i*, *j*] es el menor costo de convertir { $from } en { $to }, con ediciones y transposiciones.
            [needleman-wunsch] *{ $name }*[*i*, *j*] es la mejor puntuación al alinear { $from } con { $to }.
            [smith-waterman] { homework-table.local }
            [lcs] *{ $name }*[*i*, *j*] es la longitud de una subsecuencia común más larga de { $from } y { $to }.
        }
    .local =
        { $suffixes ->
            [true] *{ $name }*[*i*, *j*] es la mejor puntuación al alinear un comienzo de { $from } con un comienzo de { $to }. Nunca es menor que 0.
           *[false] *{ $name }*[*i*, *j*] es la mejor puntuación al alinear un final de { $from } con un final de { $to }. Nunca es menor que 0.
        }
    .pairs = Puntuación de cada par
    .layers = Calcula en papel las tres tablas para los huecos y escribe *{ $name }*, la mejor de ellas.
    .trace =
        { $ends ->
           *[corners] Marca cada celda de un camino óptimo, desde { $last } hasta { $first }, ambas incluidas. Si hay varios, vale cualquiera.
            [local] Marca cada celda de un camino óptimo, desde una celda con la puntuación más alta hasta un 0, ambas incluidas. Si hay varios, vale cualquiera.
            [free] Marca cada celda de un camino óptimo, desde la mejor celda en que puede terminar un alineamiento hasta un 0 en que puede empezar, ambas incluidas. Si hay varios, vale cualquiera.
        }

homework-marks = Nota: { $percent } %
    .stale = en tu última comprobación
    .cells = Celdas correctas: { $correct } de { $total }.
    .count =
        { $verdict ->
           *[wrong] Incorrectas: { $count }
            [follows] Bien calculadas a partir de un error anterior, que valen la mitad: { $count }
            [blank] En blanco: { $count }
        }
    .optimal = Tu camino es óptimo.
    .no-path = Aún no has rastreado un camino.
    .own-path = Tu camino es correcto para tus propios números, y vale la mitad. No es óptimo en la tabla correcta.
    .not-optimal = Tu camino no es óptimo.
    .picks = Celdas encontradas: { $found } de { $total }. Marcadas por error: { $strays }.

homework-mistake =
    .cell = **La primera celda incorrecta** es { $name }, donde tienes { $given }. { $why }
    .candidate =
        { $role ->
            [best] { $label }: { $sum }, el mejor
            [taken] { $label }: { $sum }, lo que tienes
           *[other] { $label }: { $sum }
        }
    .start = Tu rastreo empieza en { $name }, pero debe empezar en la celda que tiene la respuesta.
    .short = Tu camino es correcto hasta { $name }, pero se detiene demasiado pronto.
    .gap = Tu camino salta de { $from } a { $name }, y ningún movimiento de un camino óptimo hace eso. Marca todas las celdas por las que pasa, y ninguna otra.
    .move = Tu camino es correcto hasta { $from }, pero un camino óptimo no sigue por { $name }. El valor de la vecina, más lo que suma el movimiento, debe dar el valor de la celda.
    .go = Ir a esa celda

homework-slip = **Un solo malentendido da exactamente tu tabla.** { $slip }
    .which =
        { $slip ->
           *[matches-charged] Trataste los símbolos iguales como si fueran distintos. Compara los dos símbolos antes de valorar un movimiento diagonal.
            [insert-delete-exchanged] Intercambiaste los costos de insertar y borrar{ homework-slip.where }. Un movimiento que toma un símbolo de *A* lo borra, y uno que toma un símbolo de *B* lo inserta.
            [unit-costs] { homework-slip.unit }
            [zero-borders] Llenaste los bordes con ceros. Una celda del borde enfrenta símbolos con la cadena vacía, y esos huecos cuentan salvo que ese extremo sea libre.
            [transposed] Tu tabla está traspuesta: sus filas son de la cadena que va en las columnas.
            [off-by-one] Comparaste símbolos corridos una posición. Cada celda compara los símbolos que encabezan su propia fila y su propia columna.
            [max-for-min] Tomaste el mayor candidato. Son costos, así que toma el menor.
            [min-for-max] Tomaste el menor candidato. Aquí más es mejor, así que toma el mayor.
            [no-floor] Dejaste que las puntuaciones bajaran de 0. Un alineamiento local puede empezar de nuevo en cualquier sitio, así que 0 siempre es un candidato.
            [no-swaps] Omitiste las transposiciones. Donde dos símbolos están en orden opuesto, una celda tiene un cuarto candidato.
            [no-gap-extension] Puntuaste cada símbolo de un hueco como el primero. Los siguientes tienen su propia puntuación.
        }
    .unit =
        { $scored ->
            [true] Usaste las puntuaciones 1, −1 y −1{ homework-slip.where }, y no las dadas arriba.
           *[false] Usaste un costo de 1 por edición{ homework-slip.where }, y no los costos dados arriba.
        }
    .where =
        { $reach ->
           *[all] {""}
            [inner] {" "}en las celdas interiores
            [borders] {" "}en los bordes
        }

homework-recomputed = *B* pierde su primer símbolo. Cada celda muestra *Ch*, cuánto cambia su distancia. El algoritmo 1 recalcula toda la columna 2, que está sombreada. **Marca las celdas que recalcula en las columnas siguientes:** aquellas en que ha cambiado la *L* de la celda de arriba o la *U* de la celda de la izquierda. *U* es la distancia de una celda menos la de arriba, y *L*, menos la de su izquierda.
    .by-above = **Te faltó { $cell }.** La celda de arriba tiene *Ch* = { $above }, y la vecina izquierda de esa tiene { $corner }. Así que la *L* de arriba ha cambiado en { $l }.
    .by-left = **Te faltó { $cell }.** La celda de su izquierda tiene *Ch* = { $left }, y la que está encima de esa tiene { $corner }. Así que la *U* de su izquierda ha cambiado en { $u }.
    .stray = **{ $cell } no se recalcula.** *Ch* vale { $corner } arriba, a su izquierda y en la esquina entre ambas. Así que no han cambiado ni la *L* de arriba ni la *U* de su izquierda.

homework-lists =
    .layout = La cadena más corta va en las filas, y un punto es una celda cuyos dos símbolos son iguales. La celda (*i*, *j*) está en la fila *i* y la columna *j*.
    .ukkonen = Cada edición cuesta 1. Las celdas sombreadas son los puntos más lejanos de la ronda { $last }. **Marca los puntos más lejanos de la ronda { $d }:** en cada diagonal, haz una edición más y luego deslízate por las coincidencias. Omite una diagonal que ya haya llegado a la última fila o columna, y las que están más allá.
    .points = Tus puntos: { $cells }
    .both = Tu lista izquierda: { $left }. Tu lista derecha: { $right }.
    .missed = **Te faltó { $cell }.** { JOIN($why, by: " ") }
    .far = **{ $cell } está demasiado lejos.** Hacen falta { $value } ediciones para llegar, y esta ronda tiene { $d }.
    .slides = **{ $cell } no está en la lista.** La siguiente celda de su diagonal es una coincidencia, así que un camino sigue deslizándose sin costo.
    .passed = **{ $cell } no está en la lista.** Se puede alcanzar, pero el algoritmo solo guarda celdas que llegan más lejos.

homework-dominance = El método guarda unas pocas celdas en dos listas, una por cada lado de la diagonal principal. Las celdas que muestran un número están en las listas tras la iteración { $last }, y el número es su puntuación. **Marca cada celda que está en una lista tras la iteración { $d }:** las nuevas y las numeradas que se quedan. La regla está más abajo.
    .move = **Te faltó { $cell }** (reglas 2 y 3). { $move ->
           *[substitution] { $from } tiene puntuación { $score }, así que hace una sustitución, hasta { $to }.
            [away] { $from } tiene puntuación { $score }, así que da un paso que se aleja, hasta { $to }.
            [free] Desde la celda nueva { $from }, unos pasos gratis hacia la diagonal principal y luego una coincidencia llevan a { $to }.
        }
    .slid = Desde ahí, las coincidencias llevan hasta { $cell }.
    .main = **Te faltó { $cell }** (regla 3). Es la celda más lejana que alcanza la puntuación { $d } en la diagonal principal, y esa celda siempre entra en las dos listas.
    .stays = **Te faltó { $cell }** (regla 4). Tiene puntuación { $score }, { $both ->
            [true] y está en las dos listas. No está dominada por los dos lados, así que se queda.
           *[false] y ninguna celda nueva de una diagonal exterior llega más lejos. Así que no está dominada, y se queda.
        }
    .spent = **{ $cell } no se queda** (regla 2). Tiene puntuación { $score }, así que da su paso que se aleja y sale de las listas.
    .dominated = **{ $cell } no se queda** (regla 4). Se alcanza { $by } en una diagonal exterior, y está en una { $left ->
            [true] fila
           *[false] columna
        } posterior, así que domina a { $cell }.
    .twice = **{ $cell } no se queda** (regla 4). { $first } la domina por la izquierda, al estar en una fila posterior, y { $second } por la derecha, al estar en una columna posterior.
    .score = **{ $cell } no entra** (reglas 1 y 2). El camino más barato hasta ella tiene puntuación { $score }, y en esta iteración solo entran celdas de puntuación { $d }.
    .short = **{ $cell } no entra** (regla 3). También se alcanza { $by }, que está más lejos en la misma diagonal.
    .level = **{ $cell } no entra** (regla 3). No llega más lejos que { $by }, que está en una diagonal exterior y en la misma { $left ->
            [true] fila.
           *[false] columna.
        }

homework-rule = La regla
    .scores = **Puntuaciones.** La diagonal principal, *j* − *i* = { $main }, está cruzada por una línea. Un paso hacia abajo o a la derecha es gratis si se acerca a esa diagonal, y cuesta 2 si se aleja. Un paso en diagonal es gratis si llega a un punto: una coincidencia. Si no, cuesta 1: una sustitución. La puntuación de una celda es el costo mínimo desde (0, 0).
    .moves = **Movimientos.** { $d ->
            [1] Cada celda de puntuación 0 hace una sustitución.
           *[other] Cada celda de puntuación 1 hace una sustitución. Cada una de puntuación 0 da un paso que se aleja, hacia los dos lados si está en la diagonal principal, y sale de las listas.
        } Desde cada celda alcanzada, sigue por todos los pasos gratis y coincidencias.
    .enter = **Qué celdas entran.** Toma la celda alcanzada más lejana de cada diagonal. La de la diagonal principal entra en las dos listas. Cualquier otra entra si llega más lejos que las de todas sus diagonales exteriores, es decir, las más apartadas de la principal por su lado. A la izquierda, llegar más lejos es estar en una fila posterior; a la derecha, en una columna posterior.
    .stay = **Qué celdas se quedan.** Una celda nueva *domina* a una de puntuación { $last } si está en una diagonal exterior a ella y llega más lejos. Una celda dominada sale, y las demás se quedan. Una de la diagonal principal solo sale si está dominada por los dos lados.

homework-worked = **Un caso resuelto.** Las celdas rodeadas están en las listas tras la iteración 2.
    .away = (0, 0) se aleja hasta (1, 0), y sale. (0, 2) se aleja hasta (0, 3), sigue por una coincidencia hasta (1, 4), y sale.
    .substitution = (1, 1) hace una sustitución, hasta (2, 2). Un paso gratis y una coincidencia llevan a (3, 4), y otro paso gratis a (3, 5), en la diagonal principal. Los demás movimientos no llegan más lejos.
    .stay = (1, 1) se queda, porque (1, 0) no está en una fila posterior. (1, 3) sale: (2, 2) la domina por la izquierda, y (1, 4) por la derecha.

homework-paste = Pega desde una hoja de cálculo, o lo que imprime tu programa. Puedes dejar los encabezados.
    .read = Ponerlo en la tabla
    .cancel = Cancelar
    .whole = Se pegó una tabla de { $rows } × { $columns }.
    .inner = Se pegaron { $rows } × { $columns } números como celdas interiores, porque faltan una fila y una columna. Los bordes quedan como estaban.
    .part = Se pegaron { $rows } × { $columns } números, a partir de { $name }.
    .turned = Estaba traspuesta, con las filas de la otra cadena, así que se ha girado para que encaje.
    .upturned = Su primera fila ha ido abajo, donde empieza esta tabla.

error-bad-paste =
    .empty = En este texto no hay ninguna fila de números.
    .long = Este texto supera el límite de { COUNT($most) } caracteres. Pega solo la tabla.
    .shortened = El programa ha impreso «...» en lugar de algunas celdas. Haz que las imprima todas: en NumPy o pandas, imprime los valores de la tabla como una lista.
    .word = La línea { $line } tiene { QUOTE($text) }, que no es un número.
    .uneven = La fila { $row }, en la línea { $line }, no tiene tantos números como las demás: { $count }, y no { $usual }.
    .shape = Esta tabla es de { $found } × { $usual }. Debería ser de { $rows } × { $columns }, o de { $fewer } × { $narrower } sin sus bordes.

error-bad-homework =
    .source = debe ser «given», «each» o un número entero, no { QUOTE($given) }
    .lengths = deben ser dos números enteros de { $least } a { $most }, como «5 6», no { QUOTE($given) }
    .long = admite cadenas de hasta { $most } símbolos. Usa otras más cortas, o deja que las genere una semilla.
    .digits = en una celda caben hasta { $most } caracteres, y esta tabla tiene números más largos. Usa costos más sencillos.
    .trivial = estas cadenas no dejan nada que marcar. Usa otras, o deja que las genere una semilla.
error-no-homework = { $name } no tiene tarea. Estos laboratorios sí: { JOIN($labs) }.
error-no-instance = todas las cadenas que se probaron dan un ejercicio trivial. Elige otras longitudes u otros costos, o más símbolos distintos.
    .symbols = las cadenas nuevas se forman con los símbolos de A y B, así que entre ambas necesitan al menos dos distintos
