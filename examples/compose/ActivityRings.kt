import androidx.compose.animation.core.Animatable
import androidx.compose.animation.core.FastOutSlowInEasing
import androidx.compose.animation.core.tween
import androidx.compose.foundation.Canvas
import androidx.compose.foundation.background
import androidx.compose.foundation.gestures.detectDragGestures
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.shape.RoundedCornerShape
import androidx.compose.runtime.*
import androidx.compose.ui.Modifier
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.graphics.Brush
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.StrokeCap
import androidx.compose.ui.graphics.drawscope.DrawScope
import androidx.compose.ui.graphics.drawscope.Stroke
import androidx.compose.ui.graphics.drawscope.inset
import androidx.compose.ui.graphics.drawscope.rotate
import androidx.compose.ui.input.pointer.pointerInput
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.drawText
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.text.rememberTextMeasurer
import androidx.compose.ui.unit.Dp
import androidx.compose.ui.unit.dp
import androidx.compose.ui.unit.sp
import kotlin.math.roundToInt

// The parameters and `move` are inputs. The time slider plays the opening, and a drag on the picture changes `move`.
@Composable
fun ActivityRings(exercise: Float = 0.6f, stand: Float = 0.45f, thickness: Dp = 26.dp) {
    var move by remember { mutableStateOf(0.8f) }
    val opening = remember { Animatable(0f) }
    LaunchedEffect(Unit) { opening.animateTo(1f, tween(1200, easing = FastOutSlowInEasing)) }
    val measurer = rememberTextMeasurer()

    Canvas(
        Modifier
            .size(320.dp)
            .background(Color(0xFF14161F), RoundedCornerShape(32.dp))
            .pointerInput(Unit) {
                detectDragGestures { _, amount -> move = (move + amount.x / size.width).coerceIn(0f, 1f) }
            }
            .padding(24.dp)
    ) {
        val width = thickness.toPx()
        val pitch = width + 5.dp.toPx()
        inset(width / 2) { ring(move * opening.value, width, Color(0xFFFF2D55), Color(0xFFFF9F5A)) }
        inset(width / 2 + pitch) { ring(exercise * opening.value, width, Color(0xFF4CD964), Color(0xFFD8FF4F)) }
        inset(width / 2 + 2 * pitch) { ring(stand * opening.value, width, Color(0xFF1E9BFF), Color(0xFF5AF2FF)) }

        val percent = (100 * move * opening.value).roundToInt()
        val label = measurer.measure("$percent%", TextStyle(Color.White, 26.sp, FontWeight.Bold))
        drawText(label, topLeft = center - Offset(label.size.width / 2f, label.size.height / 2f))
    }
}

private fun DrawScope.ring(progress: Float, width: Float, from: Color, to: Color) {
    drawCircle(from, alpha = 0.18f, style = Stroke(width))
    rotate(-90f) {
        val brush = Brush.sweepGradient(0f to from, 0.85f to to, 0.95f to from)
        drawArc(brush, 0f, 360 * progress, useCenter = false, style = Stroke(width, cap = StrokeCap.Round))
    }
}
