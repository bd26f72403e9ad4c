practice = Práctica, ejercicio { $seed }
    .picking = Eligiendo preguntas…
    .place = { $place } de { $total }
    .answer = Tu respuesta
    .row-column = fila, columna
    .check = Comprobar
    .hint = Pista
    .show = Ver la respuesta
    .next = Siguiente pregunta
    .summary = Resumen
    .again = Nuevas preguntas
    .leave = Salir de la práctica
    .veiled = Se mostrará de nuevo cuando respondas.
practice-feedback =
    .give-cell = Escribe una fila y una columna, como 3, 4.
    .give-number = Escribe un número.
    .wrong = No es eso. { $slip }
    .right = Correcto. { $solution }
    .hint = Pista: { $hint }
practice-summary = De { $total } preguntas: { $clean } bien a la primera, { $helped } tras un error o una pista, { $shown } con la respuesta mostrada. { $advice }
    .revisit = Conviene repasar: { JOIN($topics, by: "; ") }.
    .nothing = Nada que repasar.
    .too-short = Esta ejecución es demasiado corta para hacer preguntas. Prueba con cadenas más largas.

ask-variable = Ahora se ejecuta la línea { $line }. ¿Qué contendrá después la variable «{ $name }»?
    .topic = el valor de { $name }
    .unchanged = { $old } es lo que contiene ahora «{ $name }», y esta línea lo cambia.
    .wrong = Lee otra vez la línea { $line } con los valores que se muestran.
ask-line = Acaba de ejecutarse la línea { $line }. ¿Qué línea sigue?
    .topic = el flujo del pseudocódigo
    .hint = Una condición que no se cumple salta su bloque, un bucle vuelve a su cabecera, y una llamada entra en su función y luego regresa.
    .solution = La línea { $line }. { $caption }
    .fell-through = Aquí no se pasa sin más a la línea siguiente. { $caption }
    .wrong = Mira la línea { $line }: ¿evalúa una condición, hace una llamada, o termina un bucle o una función?

ask-least = El mínimo es { $least }, por { JOIN($winners, by: " o por ") }.
    .winner = { $label } ({ $sum })
ask-value = ¿Cuánto vale { $name }?
    .topic = el valor de una celda
    .hint = Toma el mínimo de: { JOIN($ways, by: "; ") }.
    .way = { $label }, que suma { $cost }
    .swapped = Eso sale de confundir la inserción con el borrado. Un paso hacia abajo borra un símbolo de A; uno a la derecha inserta uno de B.
    .no-cost = Esa es la menor vecina, sin su costo. Suma primero el costo de cada paso, y luego compara.
    .same = Los dos símbolos son iguales, así que el paso diagonal no cuesta nada.
    .smallest = Eso sale de la menor vecina ({ $sum }), pero al sumar su costo hay otro candidato menor.
    .not-least = Ese es un candidato ({ $label }: { $sum }), pero no el mínimo.
    .wrong = Ningún candidato da eso. Calcula cada vecina más el costo de su paso.
ask-origin = ¿De dónde vendrá { $name }?
    .topic = de dónde viene un valor
    .hint = Los pasos suman { JOIN($costs) }, en ese orden. Suma cada uno a su vecina.
    .smallest = Esa es la menor vecina, pero su paso es caro: { $sum }.
    .wrong = Por ahí da { $sum }, y por otro lado da menos.

worksheet =
    .finished = Las tablas están como las deja el algoritmo al terminar.
    .moment = **El algoritmo está detenido a medio camino, tras el paso { $step } de { $last }.** Las tablas están como en ese momento: una celda a la que aún no ha llegado está vacía, o conserva su valor anterior.
    .line = Acaba de ejecutar la línea { $number }: { $text }.
    .place = Está en la celda ({ $i }, { $j }).
    .title = { $title }: ejercicio
    .key = { $title }: soluciones
    .fill = Llena las celdas recuadradas.
    .name = Nombre: ______________________
    .answers = Las respuestas están en las celdas recuadradas.
    .sequence = La secuencia es «{ $a }».
    .strings = A = «{ $a }», B = «{ $b }».
    .costs = Costos: { JOIN($usual) }.
    .special-costs = Costos: { JOIN($usual) }; pero { JOIN($special) }.
    .edits = Ediciones de B: { JOIN($edits, by: ", luego ") }.
    .cost =
        { $op ->
            [insert] insertar { $cost }
            [delete] borrar { $cost }
            [duplicate] duplicar { $cost }
            [contract] contraer { $cost }
           *[substitute] sustituir { $cost }
        }
    .special-cost =
        { $op ->
            [insert] insertar «{ $symbol }» { $cost }
            [delete] borrar «{ $symbol }» { $cost }
            [duplicate] duplicar «{ $symbol }» { $cost }
            [contract] contraer «{ $symbol }» { $cost }
           *[substitute] sustituir «{ $symbol }» por «{ $to }» { $cost }
        }
    .edit =
        { $op ->
            [insert] insertar «{ $symbol }» en la posición { $at }
            [delete] borrar en la posición { $at }
           *[substitute] sustituir por «{ $symbol }» en la posición { $at }
        }
