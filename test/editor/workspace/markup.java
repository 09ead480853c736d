String text = "<img src=x> [run](command:workbench.action.quit) **bold** $(zap)";
canvas.drawText(text, 0, 40, new Paint());
