figure =
    .name = { $lab }: figura. Las flechas avanzan o retroceden un paso, y Espacio reproduce.
    .unnamed = Distancia de edición
    .tools = Herramientas
    .legend = Leyenda
    .best = mínimo
    .acts = La historia
figure-jump =
    { $is_forward ->
        [true] Haz clic para avanzar al paso { COUNT($step) }.
       *[false] Haz clic para volver al paso { COUNT($step) }.
    }
    .touch = Toca otra vez para ir al paso { COUNT($step) }.
unsupported-browser = Este navegador no puede ejecutar editscope. Hace falta Chrome o Edge 111, Firefox 115, Safari o iOS 16.4, o una versión posterior, con WebAssembly activado.
error-no-such-panel = esta vista no tiene ningún panel «{ $name }»; las opciones son { JOIN($choices) }
error-no-webassembly = editscope no pudo iniciar WebAssembly ({ $cause }). Si hay una Content Security Policy, debe permitir 'wasm-unsafe-eval'.
error-bad-setting =
    .whole = debe ser un número entero, no «{ $given }»
    .step = debe ser un número entero, no { $given }
    .speed = debe ser un número de movimientos por segundo, hasta un millón, no «{ $given }»
    .stops = deben ser números de paso, como «5 12 30», o un array JSON
    .stop = debe ser un número de paso, o un objeto con «step» y quizá «caption», no { $given }
    .stop-order = el paso { $step } aparece después del paso { $before }. Pon las paradas en el orden de la ejecución.
    .many-stops = contiene más de { COUNT($most) } paradas
    .object = recibió un objeto que se convirtió en texto. Pásalo como texto JSON, con JSON.stringify.
    .range = el paso { $to } es anterior a «from», el paso { $from }

panels =
    .name = Paneles
    .add = + { $name }
    .add-hint = Mostrar también este panel: { $name }
    .all = + Todo
    .fewer = Solo la idea principal
desk =
    .tools = Herramientas
    .exercises = Ponte a prueba
    .pace = Ritmo
panel-name =
    .code = Pseudocódigo
    .variables = Variables
    .counter = Trabajo hecho
    .explanation = Explicación

player =
    .name = Reproductor
    .first = Primer paso
    .previous = Paso anterior
    .play = Reproducir
    .pause = Pausa
    .next = Paso siguiente
    .last = Último paso
    .present = Presentar en pantalla completa
    .with-key = { $name } ({ $key })
    .step = Paso
    .position = paso { COUNT($step) } de { COUNT($last) }
    .position-in-chapter = paso { $step } de { $last }, { $chapter }
    .position-in-story = parte { $act } de { $acts }
    .next-act = Sigue: { $name } →
    .move-by = Avanzar por
    .speed = Velocidad
    .per-second = { COUNT($speed) }/s
    .practise = Practicar
    .practise-hint = Responder preguntas sobre esta ejecución
key =
    .home = Inicio
    .end = Fin
    .space = Espacio
grain =
    .line = línea
    .cell = celda
    .column = columna

work =
    .running = Ejecutando el algoritmo
    .ongoing = { $what }…
    .progress = Progreso
    .cancel = Cancelar
    .again = Ejecutar de nuevo
    .use-unit-costs = Usar costos unitarios
result =
    .earlier = Para la última entrada aceptada:
    .distance = Distancia

code =
    .name = Pseudocódigo. Selecciona una línea para parar en ella al reproducir.
    .stop = Parar en esta línea al reproducir
    .do-not-stop = No parar en esta línea al reproducir
cell-holds = { JOIN($fields, last: " y ") }
heat-map =
    .name = { $name }: mapa de calor de { $rows } filas y { $columns } columnas. { $where } Las flechas leen las celdas; más y menos acercan y alejan.
    .where = El algoritmo está en la fila { $i }, columna { $j }.
    .zoom-in = Acercar { $name }
    .zoom-out = Alejar { $name }
    .show-all = Mostrar toda { $name }
    .all = todo
view-choice = Vista

inputs =
    .name = Entrada
    .presets = Ejemplos
    .costs-and-options = Costos y opciones
    .options = Opciones
    .open = Abrir…
    .open-as = Abrir un archivo como { $name }
    .change = Cambiar la entrada
    .example = El ejemplo de este laboratorio
    .replaced = Esto ha sustituido lo que habías puesto.
    .undo = Deshacer
    .costs-wait = Este laboratorio cuenta cada edición como 1. Tus costos se guardan para los demás.
    .gap-rewards = Las puntuaciones se suman y gana la más alta, así que un hueco mayor que 0 es un premio. Una penalización lleva signo menos.
    .looks-like-costs = Esta matriz puntúa más los símbolos distintos que los iguales, como una matriz de costos. Aquí gana el total más alto.
operation =
    .insert = insertar
    .delete = borrar
    .substitute = sustituir
    .transpose = transponer
    .duplicate = duplicar
    .contract = contraer
overrides =
    { $count ->
        [one] Un costo especial prevalece sobre estos campos: { JOIN($shown) }.
       *[other] { COUNT($count) } costos especiales prevalecen sobre estos campos: { JOIN($shown) }.
    }
    .more = y { COUNT($count) } más
    .one = { $operation } «{ $symbol }» { $cost }
    .pair = «{ $symbol }» → «{ $to }» { $cost }
    .show = Mostrarlos
    .clear = Quitarlos
preset =
    .unit = Costos unitarios
    .dna = Costos de ADN (tabla 3)
    .text = Costos de texto 137/116/242

export-tex-comment = Hecho con editscope. Necesita { $packages }.
