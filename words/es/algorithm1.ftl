algorithm1 = Algoritmo 1
    .figure-1 = Figura 1
    .example = relation → correlate
    .theorem-4 = Teorema 4
    .inside = Una edición costosa dentro de B

algorithm1-about =
    .question = Si B pierde un símbolo, ¿hay que rehacer toda la tabla?
    .paper = Heikki Hyyrö, Kazuyuki Narisawa y Shunsuke Inenaga, *Dynamic Edit Distance Table under a General Weighted Cost Function*. Allí se llama algoritmo 1, y el pseudocódigo conserva sus números de línea.
    .watch = Mira qué cambia si se guardan diferencias entre vecinas.

term-affected = Una celda está afectada si ha cambiado uno de los dos números con los que se calcula: la L de la celda de arriba o la U de la celda de su izquierda. Cuando B pierde su primer símbolo, estas son exactamente las celdas que cambian.
term-prev = prevΔ contiene las filas cuya U cambió en la columna anterior. Esas filas están afectadas en esta columna.
term-curr = currΔ reúne las filas cuya U cambia en esta columna, para que las use la siguiente.
term-sentinel = El número de fila que sigue a la última. Marca el final de una lista.

algorithm1-act =
    .table = La tabla
    .edit = Se edita B
    .values = Cambian los valores
    .differences = ¿Y las diferencias?
    .follow = Seguir los cambios
algorithm1-story =
    .table = La distancia de { QUOTE($a) } a { QUOTE($b) } es **{ $before }**: la última celda de la tabla *D*.
    .table-caption = Señala cualquier celda para ver cómo se obtiene de sus vecinas.
    .table-caption-still = {""}
    .answer = la distancia
    .cells = *A* va en el lateral y *B* arriba. Cada celda contiene el costo de convertir un [prefijo](term:prefix) de *A* en un prefijo de *B* insertando, borrando y sustituyendo símbolos. [ε](term:epsilon) es el prefijo vacío.
    .filling = Una celda se calcula con tres vecinas: la de arriba, la de la izquierda y la diagonal. Así que llenar la tabla lleva un paso por celda.
    .question = Supón ahora que se edita *B*. **¿Hay que llenar de nuevo toda la tabla?**
    .edit = { $edit } La distancia pasa de **{ $before }** a **{ $after }**.
    .edit-caption =
        La tabla *D*′ es la de la nueva *B*. { $opening ->
            [remove-first] Se dibuja una columna más a la derecha, para que cada símbolo de *B* conserve su columna y las dos tablas puedan compararse celda a celda.
            [prepend] *D* se dibuja una columna más a la derecha, para que cada símbolo de *B* conserve su columna y las dos tablas puedan compararse celda a celda.
           *[other] Cada símbolo de *B* conserva su columna, para que las dos tablas puedan compararse celda a celda.
        } ¿Cuántas celdas crees que siguen igual?
    .values =
        { $how_many ->
            [all] Cambian todos los valores: los **{ COUNT($moved) }** que tendría que llenar una tabla nueva.
            [most] Cambian casi todos los valores: **{ COUNT($moved) }** de los { COUNT($afresh) } que tendría que llenar una tabla nueva.
           *[some] De los { COUNT($afresh) } valores que tendría que llenar una tabla nueva, cambian **{ COUNT($moved) }**.
        }
    .values-caption = *Ch* es el cambio de cada celda: *D*′ menos *D*. Reparar *D* exige reescribir todas las celdas coloreadas. Pero busca zonas de un solo color: en ellas, las vecinas han cambiado en la **misma** cantidad.
    .differences =
        { $how_many ->
            [no-fewer] Aquí las diferencias no ayudan: cambian **{ COUNT($changed) }** de las { COUNT($afresh) } celdas de *DR*. Prueba con cadenas más largas.
            [few] Las diferencias apenas cambian: solo **{ COUNT($changed) }** de las { COUNT($afresh) } celdas de *DR*.
           *[some] Guardadas como diferencias, cambian **{ COUNT($changed) }** de las { COUNT($afresh) } celdas.
        }
    .differences-caption =
        { $opening ->
            [remove-first] Así que *DR* solo cambia en las fronteras entre valores distintos de *Ch*. Las celdas naranjas, que tienen una frontera en su borde superior o izquierdo, son las [afectadas](term:affected). El algoritmo 1 tiene que encontrarlas.
           *[other] Así que, fuera de la columna editada, *DR* solo cambia en las fronteras entre valores distintos de *Ch*, en las celdas con una frontera en su borde superior o izquierdo. El algoritmo 1 sigue esas fronteras.
        }
    .done = Listo. Cambiaron todas las celdas afectadas, **{ COUNT($changed) }**, y en la columna 2 se recalcularon { COUNT($spare) } más en vano. Son { COUNT($recomputed) } celdas, frente a { COUNT($afresh) } de una tabla nueva.
    .affected = [afectada](term:affected)
    .follow = { algorithm1-story.follow-still } Pulsa → o Reproducir.
    .follow-still = El algoritmo 1 solo tiene *DR*, así que encuentra las fronteras sobre la marcha. Tras su primera columna, solo recalcula una celda si está [afectada](term:affected): si ha cambiado la *L* de arriba o la *U* de su izquierda.
algorithm1-reading = Cómo leer *DR*
    .note = celda ({ $i }, { $j })
    .in-d = en *D*′
    .in-dr = en *DR*
    .tile-u = *U* = **{ $u }**
    .tile-l = *L* = **{ $l }**
    .u = *U*, en el borde superior, es la celda menos la de arriba: { $here } − { $above } = { $u }.
    .l = *L*, en el borde izquierdo, es la celda menos la de su izquierda: { $here } − { $beside } = { $l }.
    .why = Si dos vecinas cambian en la misma cantidad, su diferencia sigue igual.

algorithm1-code =
    .each-row =
        { $opening ->
            [listed] **para cada** fila *i* de la lista de *b*~1~ **hacer**
           *[other] **para** *i* ← 1 **hasta** *m* **hacer**
        }
    .open-row =
        { $opening ->
           *[remove-first] > *prev*Δ[*i*] ← *i* + 1; *DR*[*i*, 1].*U* ← δ(*a*~i~, ε)
            [listed] > añadir *i* a *prev*Δ; *DR*[*i*, 1].*U* ← δ(*a*~i~, ε)
            [prepend] > *prev*Δ[*i*] ← *i* + 1; *DR*[*i*, 0].*U* ← δ(*a*~i~, ε)
            [insert] > *prev*Δ[*i*] ← *i* + 1; *DR*[*i*, { $e }].*U* ← *DR*[*i*, { $left }].*U*
            [remove] > *DR*[*i*, { $e }].*U* ← *DR*[*i*, { $left }].*U*; si cambió, añadir *i* a *prev*Δ
            [substitute] > **si** cambió δ(*a*~i~, *b*~{ $e }~) **o** δ(ε, *b*~{ $e }~), añadir *i* a *prev*Δ
        }
    .open-row-note =
        { $opening ->
            [remove-first] {""}
            [listed] Hyyrö, Narisawa e Inenaga señalan que el trabajo en las dos primeras columnas puede hacerse mínimo, y omiten cómo.
           *[other] Hyyrö, Narisawa e Inenaga solo dan esta línea para quitar el primer símbolo de B.
        }
    .start =
        { $whole ->
           *[true] *i* ← 1; *j* ← { $first }; *DR*[0, *j*].*L* ← δ(ε, *b*~j~); *currIdx* ← 1; *prevIdx* ← 1
            [false] cerrar *prev*Δ con *m* + 1; *i* ← *prev*Δ[1]; *j* ← { $first }; fijar *DR*[0, *j*].*L*
        }
    .start-note =
        { $opening ->
            [remove-first] Corregida: Hyyrö, Narisawa e Inenaga escriben j ← 1, lo que deshace la línea 2.
            [listed] {""}
           *[other] Hyyrö, Narisawa e Inenaga solo dan esta línea para quitar el primer símbolo de B.
        }
    .each-column = **mientras** *i* ≤ *m* **y** *j* ≤ *n* **hacer**
    .each-cell = > **mientras** *i* ≤ *m* **hacer**
    .read = > > *x* ← *DR*[*i* − 1, *j*].*L*; *y* ← *DR*[*i*, *j* − 1].*U*
    .minimum = > > *z* ← min{"{"}*x* + δ(*a*~i~, ε), *y* + δ(ε, *b*~j~), δ(*a*~i~, *b*~j~){"}"}
    .minimum-note = Esta línea es correcta. La recurrencia impresa antes de ella empareja x e y con los costos intercambiados.
    .new = > > *new*.*L* ← *z* − *y*; *new*.*U* ← *z* − *x*
    .old = > > *old*.*L* ← *DR*[*i*, *j*].*L*; *old*.*U* ← *DR*[*i*, *j*].*U*
    .write = > > *DR*[*i*, *j*].*L* ← *new*.*L*; *DR*[*i*, *j*].*U* ← *new*.*U*
    .if-u-changed = > > **si** *old*.*U* ≠ *new*.*U* **entonces**
    .note-row = > > > *curr*Δ[*currIdx*] ← *i*; *currIdx* ← *currIdx* + 1
    .down = > > *i* ← *i* + 1
    .if-l-same = > > **si** *old*.*L* = *new*.*L* **entonces**
    .now = > > > *now* ← *i*
    .repeat = > > > **repetir**
    .take-row = > > > > *i* ← *prev*Δ[*prevIdx*]; *prevIdx* ← *prevIdx* + 1
    .until = > > > **hasta que** *i* ≥ *now*
    .close-list = > *curr*Δ[*currIdx*] ← *m* + 1
    .swap = > intercambiar *curr*Δ y *prev*Δ
    .next-column = > *currIdx* ← 1; *i* ← *prev*Δ[1]; *prevIdx* ← 2; *j* ← *j* + 1

algorithm1-each-row =
    .none = { $story } A está vacía, así que no hay ninguna fila que preparar.
    .first = { $story } En vez de llenar una tabla nueva, el algoritmo 1 repara [DR](term:dr) a partir de la columna { $e }.
    .next = Toca preparar la fila { $i } de { $m }.
algorithm1-open-row =
    .remove-first = La columna 1 pasa a ser el borde izquierdo de la tabla: DR[{ $i }, 1].U es { $u }, el costo de borrar { QUOTE($symbol) }, y { algorithm1-listed }.
    .prepend = Se antepone un nuevo borde izquierdo: DR[{ $i }, 0].U es { $u }, el costo de borrar { QUOTE($symbol) }, y { algorithm1-listed }.
    .insert = La nueva columna empieza como copia de la columna { $left }: DR[{ $i }, { $e }].U es { $u }, y { algorithm1-listed }.
    .remove =
        { $queued ->
            [true] Sin la columna { $e }, la U a la izquierda de la columna { $j } es { $u } y no { $old }, así que la fila { $i } entra en [prevΔ](term:prev).
           *[false] Con la columna { $e } o sin ella, la U a la izquierda de la columna { $j } es { $u }, así que la fila { $i } de la columna { $j } puede quedar igual.
        }
    .substitute =
        { $queued ->
            [true] Los costos del paso diagonal y de la inserción pasan de { JOIN($old, last: " y ") } a { JOIN($new, last: " y ") }, así que la fila { $i } entra en [prevΔ](term:prev).
           *[false] Los costos del paso diagonal y de la inserción siguen siendo { JOIN($new, last: " y ") }, así que la fila { $i } de la columna { $j } puede quedar igual.
        }
algorithm1-listed =
    { $last ->
        [true] el [centinela](term:sentinel) { $next } cierra [prevΔ](term:prev)
       *[false] la fila { $next } entra en [prevΔ](term:prev)
    }
algorithm1-start =
    .no-column = No hay columna { $j }, así que no queda nada que recalcular.
    .every-row = El borde izquierdo está listo. La reparación empieza en la fila 1 de la columna { $j }, y recorre entera esa columna.
    .no-row = Ninguna fila de la columna { $j } tiene datos nuevos, así que [prevΔ](term:prev) solo contiene el [centinela](term:sentinel) { $sentinel }.
    .some-rows = El [centinela](term:sentinel) { $sentinel } cierra [prevΔ](term:prev), y la reparación empieza en su primera fila: la { $i }, en la columna { $j }.
algorithm1-each-column = La columna { $j } tiene una fila en espera ({ $i } ≤ { $m }), así que se procesa.
algorithm1-each-cell =
    .past = i = { $i } supera la última fila, la { $m }, así que la columna { $j } está terminada.
    .inside = La fila { $i } está dentro de la tabla ({ $i } ≤ { $m }), así que se recalcula la celda ({ $i }, { $j }).
algorithm1-read = La celda ({ $i }, { $j }) necesita dos diferencias: x = { $x }, la L de arriba, e y = { $y }, la U de su izquierda.
algorithm1-minimum =
    { $same ->
        [true] Borrar { QUOTE($from) } da { $deleting }, insertar { QUOTE($to) } da { $inserting } y conservar { QUOTE($from) } da { $diagonal }, así que z = { $z }.
       *[false] Borrar { QUOTE($from) } da { $deleting }, insertar { QUOTE($to) } da { $inserting } y sustituir { QUOTE($from) } por { QUOTE($to) } da { $diagonal }, así que z = { $z }.
    }
algorithm1-sum = { $base } + { $cost } = { $total }
algorithm1-new = Las nuevas diferencias son L = z − y = { $z } − { TERM($y) } = { $l } y U = z − x = { $z } − { TERM($x) } = { $u }.
algorithm1-old = Se guardan los valores anteriores de la celda, L = { $l } y U = { $u }, para ver qué cambia.
algorithm1-cause =
    .first-column = La celda ({ $i }, { $j }) se recalcula, haga falta o no, como toda la columna { $j }, donde empieza la reparación.
    .above = La celda ({ $i }, { $j }) está [afectada](term:affected), porque la L de arriba pasó de { $old_x } a { $x }.
    .left = La celda ({ $i }, { $j }) está [afectada](term:affected), porque la U de su izquierda pasó de { $old_y } a { $y }.
    .both = La celda ({ $i }, { $j }) está [afectada](term:affected), porque la L de arriba pasó de { $old_x } a { $x }, y la U de su izquierda, de { $old_y } a { $y }.
    .costs = La celda ({ $i }, { $j }) se recalcula, porque el nuevo símbolo de su columna tiene otros costos.
algorithm1-write =
    .same = Queda como estaba: U = { $u } y L = { $l }.
    .u = Su propia U pasa de { $old_u } a { $u }, y su L sigue en { $l }.
    .l = Su propia U sigue en { $u }, y su L pasa de { $old_l } a { $l }.
    .both = Su propia U pasa de { $old_u } a { $u }, y su L, de { $old_l } a { $l }.
algorithm1-if-u =
    .same = U sigue en { $u }, así que la celda de la derecha no tiene nada nuevo que leer de esta.
    .last = U cambió de { $old_u } a { $u }, así que se anota la fila { $row }, aunque no sigue ninguna columna.
    .changed = U cambió de { $old_u } a { $u }, así que la fila { $row } se recalculará en la columna siguiente.
algorithm1-note-row = La fila { $row } se anota en currΔ[{ $index }], la lista de las filas cuya U cambió en la columna { $j }.
algorithm1-down = i baja a { $i }, por si la celda de abajo está [afectada](term:affected).
algorithm1-if-l =
    .same = L sigue en { $l }, así que no pasa nada nuevo hacia abajo: la siguiente fila sale de [prevΔ](term:prev).
    .last = L cambió de { $old_l } a { $l }, pero no hay ninguna fila debajo de la { $row }.
    .changed = L cambió de { $old_l } a { $l }, así que ahora se recalcula la celda de abajo, en la fila { $i }.
algorithm1-now = now = { $now } registra que las filas hasta la { $row } ya están hechas.
algorithm1-repeat = Se busca en [prevΔ](term:prev), desde la posición { $index }, una fila mayor o igual que { $now }.
algorithm1-take-row =
    .sentinel = prevΔ[{ $index }] es el [centinela](term:sentinel) { $i }.
    .row = prevΔ[{ $index }] es la fila { $i }.
algorithm1-until =
    .passed = { $i } < { $now }: la fila { $i } ya se recalculó, así que la búsqueda sigue.
    .sentinel = { $i } ≥ { $now }: el [centinela](term:sentinel) termina la búsqueda, pues no queda ninguna fila en espera.
    .next =
        { $skipped ->
            [0] { $i } ≥ { $now }: sigue la fila { $i }.
            [one] { $i } ≥ { $now }: sigue la fila { $i }, y el salto deja 1 celda sin tocar.
           *[other] { $i } ≥ { $now }: sigue la fila { $i }, y el salto deja { COUNT($skipped) } celdas sin tocar.
        }
algorithm1-finished =
    { $rows ->
        [0] Termina la columna { $j }. En ella no cambió ninguna U, así que ninguna celda de la columna { $next } está [afectada](term:affected).
        [one] Termina la columna { $j }. U cambió en 1 fila, que queda [afectada](term:affected) en la columna { $next }.
       *[other] Termina la columna { $j }. U cambió en { COUNT($rows) } filas, que quedan [afectadas](term:affected) en la columna { $next }.
    }
    .last = Termina la columna { $j }, que es la última.
algorithm1-close-list = { algorithm1-finished } La lista [currΔ](term:curr) lo ha anotado, y acaba en el [centinela](term:sentinel) { $sentinel }.
    .last = { algorithm1-finished.last } El [centinela](term:sentinel) { $sentinel } cierra [currΔ](term:curr).
algorithm1-swap =
    { $rows ->
        [one] Las listas intercambian sus papeles: la fila recién anotada se leerá como [prevΔ](term:prev).
       *[other] Las listas intercambian sus papeles: las { COUNT($rows) } filas recién anotadas se leerán como [prevΔ](term:prev).
    }
algorithm1-next-column =
    .past = j = { $j } supera la última columna.
    .no-row = [prevΔ](term:prev) solo contiene el [centinela](term:sentinel) { $i }: ninguna fila de la columna { $j } está en espera.
    .begins = [currΔ](term:curr) empieza de nuevo, y la columna { $j } comienza en la fila { $i }, la primera de [prevΔ](term:prev).

algorithm1-work = Recalculadas: { dynamic-of-new-table }
algorithm1-lists = Filas por recalcular
    .note = ∎ es el centinela
    .holds = { $name }: { JOIN($rows) }.
    .empty = { $name }: vacía.
algorithm1-square = Una celda
    .name = Una celda
    .cell = Celda ({ $i }, { $j })
    .note = y sus vecinas en { $table }
    .description = Cuatro celdas: d, d + x a su derecha, d + y debajo, y d + z. { JOIN($known) }
    .delete = borrar
    .insert = insertar
    .keep = conservar
    .x = *x* es la *L* de la celda de arriba.
    .y = *y* es la *U* de la celda izquierda.
    .z = *z* es la más barata de las tres flechas.
    .substitute = sustituir
algorithm1-bound =
    .note = celdas cambiadas por columna
    .description = Celdas cambiadas por columna. U cambió como máximo en { $most } filas de una columna.
    .description-bounded = Celdas cambiadas por columna. U cambió como máximo en { $most } filas de una columna; la cota es { $bound }.
    .axis = columna *j*
    .line = cota de *U*: 2*c* = { COUNT($bound) }
    .line-above = cota de *U*: 2*c* = { COUNT($bound) } ↑
    .u = cambió *U*
    .l = solo cambió *L*
    .why = Sea *c* el mayor costo, en unidades del máximo común divisor de los costos: aquí, { COUNT($c) }. *Ch* está entre −*c* y *c* y es monótona, así que *U* cambia a lo sumo en 2*c* filas de una columna, y *L*, a lo sumo en 2*c* columnas de una fila.
    .tight = Luego cambian a lo sumo 2*c*(*m* + *n*) = { COUNT($most) } celdas. Hasta ahora: **{ COUNT($total) }**.
    .loose = Luego cambian a lo sumo 2*c*(*m* + *n*) = { COUNT($most) } celdas, lo que en una tabla tan pequeña no mejora *m*·*n*. Hasta ahora: **{ COUNT($total) }**.
    .none = El teorema 4 trata de quitar o anteponer el primer símbolo de *B*. Tras otras ediciones *Ch* puede no ser monótona, así que su demostración no se aplica. Celdas cambiadas hasta ahora: **{ COUNT($total) }**.

algorithm1-ask-z = z para la celda ({ $i }, { $j })
    .diagonal = ↘ la diagonal
    .delete = ↓ x y un borrado
    .insert = → y más una inserción
algorithm1-ask-u = Con z = { $z }, ¿cuál es la nueva U de la celda?
    .topic = las diferencias
    .hint = U es esta celda, d + z, menos la de arriba, d + x.
    .gave-l = Eso es z − y, que es L. U es la diferencia con la celda de arriba.
    .sign = El signo está invertido: a esta celda réstale la de arriba.
    .other = A esta celda, d + z, réstale la de arriba, d + x.
algorithm1-ask-list = Se ha recalculado la fila { $i }. ¿Qué entra en currΔ?
    .topic = qué entra en currΔ
    .row = la fila { $i }
    .nothing = nada
    .hint = currΔ contiene las filas que debe mirar la columna siguiente, y esa columna solo lee U.
    .below = A la fila de abajo se llega por la línea { $line }, no por currΔ. La lista es para la columna siguiente.
    .changed = U pasó de { $old } a { $u }, y la celda de la derecha la lee.
    .same = La celda quedó como estaba, así que la columna siguiente no tiene nada nuevo que leer.
    .only-l = Solo cambió L. Eso afecta a la celda de abajo, no a la columna siguiente.
algorithm1-ask-next = Se ha recalculado la celda ({ $i }, { $j }). ¿Qué celda sigue?
    .topic = el orden del recorrido
    .hint = Si cambió L, la celda de abajo. Si no, la siguiente fila de prevΔ. Tras la última, la primera fila de currΔ en la columna siguiente.
    .next-column = La celda ({ $i }, { $j }). A la columna { $left } no le quedan filas por recalcular, y la { $i } es la primera cuya U cambió en ella.
    .below = La celda ({ $i }, { $j }). L cambió de { $old } a { $l }, así que la celda de abajo está afectada.
    .listed = La celda ({ $i }, { $j }). L no cambió, así que la siguiente fila sale de prevΔ.
    .straight-down = Así se llena una tabla entera. El algoritmo 1 solo baja a la fila siguiente si cambió L, o si prevΔ contiene esa fila.
    .too-far = La columna { $j } aún no está terminada. Las filas de currΔ esperan a la columna siguiente.
    .finished = A la columna { $j } no le queda nada por recalcular.
    .wrong-start = La columna es correcta, pero empieza en la primera fila cuya U cambió, no en otra.
    .wrong-row = La columna es correcta. ¿Cambió L? Si no, mira en prevΔ.
